import { expect, test } from "vitest";
import { runInline } from "../cluster/run-inline";

test("a fold records each partition's part and each use of the zero value", async () => {
  const { trace } = await runInline(
    `sc.parallelize([1, 2], 3).fold(5, (a, b) => a + b);`,
  );
  expect(trace.jobs[0].merge).toEqual({
    zero: "5",
    steps: [
      { partition: 0, part: "5", total: "10" },
      { partition: 1, part: "6", total: "16" },
      { partition: 2, part: "7", total: "23" },
    ],
  });
});

test("a reduce has no part for an empty partition, and a Scala sum's parts are Doubles", async () => {
  const { trace } = await runInline(
    `val r = sc.parallelize(1 to 2, 3); r.reduce(_ + _); r.sum()`,
    { language: "scala" },
  );
  expect(
    trace.jobs.map(({ merge }) => merge.steps.map(({ part }) => part)),
  ).toEqual([
    [undefined, "1", "2"],
    ["0.0", "1.0", "2.0"],
  ]);
});

test("tasks and elements know how far the output had got", async () => {
  const { trace, output } = await runInline(
    `println("go"); sc.parallelize(["a", "b", "c"], 2).map((s) => println(s)).count(); println("end");`,
  );
  expect(trace.tasks.map((task) => output.slice(...task.output))).toEqual([
    "a\n",
    "b\nc\n",
  ]);
  expect(
    trace.tasks[1].partitions.map(({ elements }) =>
      elements.map(({ printed }) => printed),
    ),
  ).toEqual([
    [2, 4],
    [undefined, 2],
  ]);
});

test("a task records what became of its copy of a driver's variable", async () => {
  const { trace } = await runInline(
    `let total = 10; sc.parallelize([1, 2, 3], 2).foreach((n) => (total += n));`,
  );
  expect(trace.tasks.map(({ changedCopies }) => changedCopies)).toEqual([
    [{ name: "total", before: "10", after: "11" }],
    [{ name: "total", before: "10", after: "15" }],
  ]);
});

test("a second run fetches a page of a sampled partition, and stops there even if the program catches errors", async () => {
  const source = `try { sc.range(0, 10000, 1, 2).map((n) => n * 2).count(); } catch {} println("after");`;
  const { trace, output } = await runInline(source, {
    inspect: { task: 1, record: 0, start: 4998, count: 5 },
  });
  expect(trace.tasks[1].partitions[0].page).toEqual({
    start: 4998,
    texts: ["19996", "19998"],
  });
  expect(output).toBe("");
});
