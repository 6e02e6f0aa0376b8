import { expect, test } from "vitest";
import { lineValues } from "./line-values";

test.each([
  ["n: Int = 3", "3"],
  ["val f: Int => Int = <function1>", "<function1>"],
  ["val res0: Array[(String, Int)] = Array((a,1))", "Array((a,1))"],
  ["var s: String =\na = b\nc", "a = b↵c"],
  [
    "r: RDD[Int] = UnionRDD[2] at union at main.scala:6",
    "UnionRDD[2] at union",
  ],
  ["größe = 3", "3"],
  ["[1, 2]", "[1, 2]"],
])("%j is shown as %j", (text, brief) => {
  expect(lineValues([{ line: 1, text }])).toEqual([
    { line: 1, brief, full: text },
  ]);
});

test("the values of one line are shown together", () => {
  const values = ["a: Int = 1", "b: Int = 2"].map((text) => ({
    line: 4,
    text,
  }));
  expect(lineValues(values)).toEqual([
    { line: 4, brief: "1; 2", full: "a: Int = 1\nb: Int = 2" },
  ]);
});
