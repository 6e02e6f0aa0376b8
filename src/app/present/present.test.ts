import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { Pairing } from "../../views/compare/pairing";
import { linesAround, printedLines } from "./excerpts";
import { pairedStop } from "./paired-stops";
import { neighbourOf } from "./running-order";

test("a line comes with the one that it continues, or that continues it", () => {
  const code = "a();\n\nconst b = c\n  .map(f)\n  .filter(g);\r\nd();\n";
  const around = (line) => linesAround(code, line).map(({ number }) => number);
  expect([1, 3, 4, 5, 6, 99].map(around)).toEqual([
    [1],
    [3, 4],
    [3, 4],
    [4, 5],
    [6],
    [],
  ]);
});

test("a long line comes alone", () => {
  const text = `  .map(${"x".repeat(50)})`;
  expect(linesAround(`a\n${text}`, 2)).toEqual([{ number: 2, text }]);
});

test("the output so far leaves out what is to come, wherever that is", () => {
  const output = "a\nb\n\nd\n";
  expect(printedLines(output, [])).toEqual(["a", "b", "", "d"]);
  expect(printedLines(output, [[2, 4]])).toEqual(["a", "", "d"]);
  expect(printedLines(output, [[0, Infinity]])).toEqual([]);
});

test("a lesson's last step leads to the next lesson, and the course has two ends", () => {
  const at = (lesson, step) => ({ lesson, step, language: "scala" });
  const course = ["one", "two"];
  expect(neighbourOf(at("one", "read"), 1, course)).toEqual(
    at("one", "predict"),
  );
  expect(neighbourOf(at("one", "solution"), 1, course)).toEqual(
    at("two", "read"),
  );
  expect(neighbourOf(at("one", "read"), -1, course)).toBeUndefined();
  expect(neighbourOf(at("two", "solution"), 1, course)).toBeUndefined();
});

test("a comparison rests at the same stops both ways, and shows each job's end", async () => {
  const pairs = `const pairs = sc.parallelize([..."aaabab"], 2).map((s) => [s, 1]);`;
  const runs = await Promise.all(
    [
      "pairs.groupByKey().count(); sc.emptyRDD().count(); pairs.count();",
      "pairs.reduceByKey((a, b) => a + b).count();",
    ].map((source) => runInline(pairs + source)),
  );
  const pairing = new Pairing(runs.map(({ trace }) => trace));
  const walk = (from, direction) => {
    const next = pairedStop(pairing, from, direction);
    return [from, ...(next === undefined ? [] : walk(next, direction))];
  };
  const stops = walk(0, 1);
  expect(stops.at(-1)).toBe(3);
  expect(walk(3, -1)).toEqual(stops.toReversed());

  const inFirst = stops.filter((stop) => stop < 1);
  expect(inFirst.length).toBeGreaterThan(3);
  for (const run of [0, 1])
    expect(pairing.timeAt(run, inFirst.at(-1))).toBe(
      pairing.scene(run, 0).schedule.duration,
    );
});
