import fc from "fast-check";
import { expect } from "vitest";
import { EngineError } from "../../src/engine/errors";
import { ClassPath } from "../../src/engine/serializer/class-path";
import { PLAIN_DATA } from "../../src/engine/serializer/data.fixture";
import { deserialize, serialize } from "../../src/engine/serializer/serializer";
import { fuzz, unlessRefused } from "./campaign";
import { damagedBytes, place } from "./damage";

const classPath = new ClassPath({ sites: [], globals: {} }, "test");
const anything = fc.anything({ ...PLAIN_DATA, maxDepth: 2 });
const encoded = anything.map((value) => serialize(classPath, value));

fuzz("serialized data comes back the same", 200, anything, (value) => {
  const bytes = serialize(classPath, value);
  expect(deserialize(classPath, bytes)).toStrictEqual(value);
  return "accepted";
});

fuzz(
  "serialized data that is cut is refused",
  200,
  fc.tuple(encoded, place),
  ([bytes, at]) => {
    const cut = bytes.subarray(0, at % bytes.length);
    expect(() => deserialize(classPath, cut)).toThrow("is damaged");
    return "refused";
  },
);

// The bytes never leave a run, so they have no checksum, and a changed one can be another value.
fuzz(
  "serialized data that is damaged is refused, or is some value",
  300,
  damagedBytes(encoded),
  (bytes) =>
    unlessRefused(EngineError, () => [deserialize(classPath, bytes)])
      ? "accepted"
      : "refused",
);
