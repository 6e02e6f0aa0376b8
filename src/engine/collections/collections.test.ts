import fc from "fast-check";
import { expect, test } from "vitest";
import { List, listOf } from "../values/value";
import { intOrder } from "./int-order";
import { KeyIndex } from "./key-index";
import { ValueRow } from "./value-row";

const OPTIONS = { seed: 9, numRuns: 60 };
const many = (item) => fc.array(item, { maxLength: 700, size: "max" });

test("intOrder is a stable sort, of few integers or many, close or far apart", () => {
  const ranges = [{}, { min: -3, max: 3 }, { min: 0, max: 5000 }];
  fc.assert(
    fc.property(
      fc.oneof(...ranges.map((range) => many(fc.integer(range)))),
      (ints) => {
        expect([...intOrder(ints)]).toEqual(
          [...ints.keys()].sort((a, b) => ints[a] - ints[b]),
        );
      },
    ),
    OPTIONS,
  );
});

test("KeyIndex tells apart keys of one hash, whatever came first", () => {
  const small = fc.integer({ min: -200, max: 200 });
  // "a" hashes as 97, "Aa" as "BB", and null, "" and 0n as 0.
  const alike = fc.constantFrom(97, "a", "Aa", "BB", null, "", 0, 0n, NaN, 0.5);
  fc.assert(
    fc.property(many(small), many(fc.oneof(small, alike)), (ints, mixed) => {
      const [index, model] = [new KeyIndex(), new Map()];
      const keys = [...ints, ...mixed];
      const expected = keys.map((key) => {
        const known = model.get(key);
        if (known === undefined) model.set(key, model.size);
        return [known, model.get(key)];
      });
      expect(keys.map((key) => [index.find(key), index.add(key)])).toEqual(
        expected,
      );
    }),
    OPTIONS,
  );
});

test("a List maps as an array does, to a List", () => {
  const [list, array] = [listOf([1, 2, 3]), [1, 2, 3]];
  function describe(item, index, all) {
    return `${this.name} ${item} ${index} ${all.length}`;
  }
  for (const each of [list, array]) delete each[1];
  const mapped = list.map(describe, { name: "n" });
  expect(mapped).toBeInstanceOf(List);
  expect(Object.entries(mapped)).toEqual(
    Object.entries(array.map(describe, { name: "n" })),
  );
  expect(() => new List().map(5)).toThrow("5 is not a function");
});

test("a ValueRow holds what an array would, whatever takes whose place", () => {
  const odd = fc.constantFrom(NaN, -0, Infinity, null, undefined, "a", 2n, {});
  const value = fc.oneof(fc.integer(), fc.double(), odd);
  fc.assert(
    fc.property(many(fc.tuple(fc.nat(), fc.boolean(), value)), (writes) => {
      const [row, array] = [new ValueRow(), []];
      for (const [place, isNew, item] of writes) {
        const index = isNew ? array.length : place % (array.length + 1);
        row.set(index, (array[index] = item));
      }
      expect(Array.from({ length: row.length }, (_, i) => row.get(i))).toEqual(
        array,
      );
    }),
    OPTIONS,
  );
});
