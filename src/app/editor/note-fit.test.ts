import { expect, test } from "vitest";
import { fitNote } from "./note-fit";

test.each([
  [200, "wide", "ShuffledRDD[3]", { tag: "wide", value: "ShuffledRDD[3]" }],
  [80, "wide", "ShuffledRDD[3]", { tag: "w", value: "ShuffledRDD[3]" }],
  [40, "wide", "ShuffledRDD[3]", { tag: "w", value: "…" }],
  [80, "action", "8", { tag: "action", value: "8" }],
  [40, "action", undefined, { tag: "a", value: "" }],
  [40, undefined, "8", { tag: "", value: "8" }],
])("in %i pixels, %s and %s", (room, tag, value, shown) => {
  expect(fitNote(room, tag, value)).toEqual(shown);
});
