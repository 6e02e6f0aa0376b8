import { expect, test } from "vitest";
import { runInline } from "../../../cluster/run-inline";

test.each([
  [`println("a 'b'")`, "a 'b'"],
  [`println()`, ""],
  [`println(["a", [1, null]])`, "(a,(1,null))"],
  [
    `println(sc.parallelize([["a", 1], ["a", 2]]).groupByKey().collect())`,
    "[(a,[1, 2])]",
  ],
  [`println(sc.parallelize([2, 1]).collect().sort().slice(0, 1))`, "[1]"],
  [`["a", "b"].forEach(println)`, "a\nb"],
  [
    `console.log("n", 1, 2n, { a: new Set([1]), b: new Map([[1, 2]]) })`,
    "n 1 2 {a: Set(1), b: Map(1 -> 2)}",
  ],
  [`class P { x = 1; #y = 2; } println(new P())`, "P(1)"],
  [`class P { toString() { return "p"; } } println([new P()])`, "(p)"],
  [`const a = []; a.push(a); println(a)`, "(<cycle>)"],
])("%s prints %j", async (source, text) => {
  expect((await runInline(source)).output).toBe(`${text}\n`);
});
