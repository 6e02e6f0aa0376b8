import { expect, test } from "vitest";
import { XORShiftRandom } from "../random/xorshift-random";
import { equals } from "./equality";
import { hashCode } from "./hash";
import { preview } from "./text";

test("published values of Scala's tuple hash and Spark's generator hold", () => {
  expect(hashCode([1, 2])).toBe(1316541600);
  expect(new XORShiftRandom(0).nextDouble()).toBe(0.7604953758285915);
});

test.each([
  [
    { a: 1, b: [2] },
    { b: [2], a: 1 },
  ],
  [new Set([[1], [2]]), new Set([[2], [1]])],
  [
    new Map([
      ["a", 1],
      ["b", 2],
    ]),
    new Map([
      ["b", 2],
      ["a", 1],
    ]),
  ],
  [[NaN], [NaN]],
  [[1], [1n]],
])("%o and %o are one key", (a, b) => {
  expect([equals(a, b), hashCode(a)]).toEqual([true, hashCode(b)]);
});

test.each([
  [1, 1n],
  [1, "1"],
  [[1], [1, undefined]],
  [{ a: undefined }, { b: undefined }],
  [new Set([[1], [1]]), new Set([[1], [2]])],
  [{}, []],
])("%o and %o are two keys", (a, b) => {
  expect([equals(a, b), equals(b, a)]).toEqual([false, false]);
});

test("a preview reads only the start of a large value, and never splits a character", () => {
  const endless = new Proxy([], {
    get: (_, key) =>
      key === Symbol.iterator
        ? function* () {
            for (;;) yield "😀";
          }
        : undefined,
  });
  expect(preview(endless, undefined, 9)).toBe("(😀,😀,…");
});
