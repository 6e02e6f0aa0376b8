import { expect, test } from "vitest";
import { mapEntries } from "./map-entries";

test("a Map's text comes apart into its entries", () => {
  expect(mapEntries("HashMap((a,1) -> List(1, 2), b -> [3, 4])")).toEqual({
    entries: ["(a,1) -> List(1, 2)", "b -> [3, 4]"],
    isCut: false,
  });
});

test("an entry that was cut is left out", () => {
  expect(mapEntries("Map(a -> 1, b -> 12…")).toEqual({
    entries: ["a -> 1"],
    isCut: true,
  });
});

test.each(["Map()", "List(1)", "Map(a, b -> 1)", "Map(( -> 1, ) -> 2)"])(
  "%s is left whole",
  (text) => expect(mapEntries(text)).toBeUndefined(),
);
