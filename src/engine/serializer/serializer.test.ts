import fc from "fast-check";
import { expect, test } from "vitest";
import { equals } from "../values/equality";
import { hashCode } from "../values/hash";
import { ClassPath } from "./class-path";
import { PLAIN_DATA } from "./data.fixture";
import { Decoder } from "./decoder";
import { Encoder } from "./encoder";
import { deserialize, serialize } from "./serializer";

const classPath = new ClassPath({ sites: [], globals: {} }, "test");
const copy = (value) => deserialize(classPath, serialize(classPath, value));
const anything = fc.anything(PLAIN_DATA);

test("any data comes back the same", () => {
  fc.assert(
    fc.property(
      anything,
      (value) => void expect(copy(value)).toStrictEqual(value),
    ),
    { seed: 1, numRuns: 500 },
  );
});

test("a copy is equal to its original and hashes alike, so it finds its key", () => {
  fc.assert(
    fc.property(
      anything,
      (value) =>
        equals(copy(value), value) && hashCode(copy(value)) === hashCode(value),
    ),
    { seed: 2, numRuns: 500 },
  );
});

test("awkward text and keys survive", () => {
  const value = [
    "\ud800",
    "é".repeat(100),
    "x".repeat(100_000),
    JSON.parse('{"__proto__": {"a": 1}}'),
  ];
  const back = copy(value);
  expect(back).toEqual(value);
  expect(Object.keys(back[3])).toEqual(["__proto__"]);
});

test("an object that is changed between two records is written as it was each time", () => {
  const reused = { n: 1 };
  const encoder = new Encoder(classPath).write(reused);
  reused.n = 2;
  const decoder = new Decoder(classPath, encoder.write(reused).finish());
  expect([decoder.read(), decoder.read()]).toEqual([{ n: 1 }, { n: 2 }]);
});
