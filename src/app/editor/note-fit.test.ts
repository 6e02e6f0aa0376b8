import { expect, test } from "vitest";
import { fitNote } from "./note-fit";

const TAGS = {
  s: { kind: "source", text: "2 partitions" },
  n: { kind: "narrow", text: "narrow" },
  w: { kind: "wide", text: "wide" },
  j: { kind: "job", text: "job 0" },
};

test.each([
  [200, "w", "ShuffledRDD[3]", ["wide"], "ShuffledRDD[3]"],
  [80, "w", "ShuffledRDD[3]", ["w"], "ShuffledRDD[3]"],
  [40, "w", "ShuffledRDD[3]", ["w"], "…"],
  [30, "w", "ShuffledRDD[3]", ["w"], ""],
  [80, "j", "8", ["job 0"], "8"],
  [40, "j", undefined, ["j"], ""],
  [40, "", "8", [], "8"],
  [300, "snwj", undefined, ["2 partitions", "narrow", "wide", "job 0"], ""],
  [200, "snwj", undefined, ["", "narrow", "wide", "job 0"], ""],
  [130, "snwj", undefined, ["", "n", "wide", "job 0"], ""],
  [70, "snwj", undefined, ["", "n", "w", "j"], ""],
  [30, "snwj", undefined, ["", "", "w", ""], ""],
])("in %i pixels, %s and %s", (room, kinds, value, tags, shown) => {
  const given = [...kinds].map((kind) => TAGS[kind]);
  expect(fitNote(room, given, value)).toEqual({ tags, value: shown });
});
