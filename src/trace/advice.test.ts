import { expect, test } from "vitest";
import { runToEnd } from "../cluster/run.fixture";
import { adviceFor } from "./advice";
import { report } from "./report";

const PAIRS = `const pairs = sc.parallelize([..."aababcaabbcc"], 2).map((s) => [s, 1]);\n`;
const SQUARES = `sc.range(0, 8).map((n) => [n % 2, n * n]).groupByKey()`;
const traceOf = async (source) => (await runToEnd(PAIRS + source)).trace;
const adviceOn = async (source) => adviceFor(await traceOf(source));

test("a groupByKey that only sums is told what reduceByKey really sends", async () => {
  const combined = report(
    await traceOf(`pairs.reduceByKey((a, b) => a + b).count();`),
  ).jobs[0].stages[0].shuffleRecordsWritten;
  expect(
    await adviceOn(
      `pairs.groupByKey()\n.mapValues((all) => all.length).collect();`,
    ),
  ).toMatchObject([
    {
      kind: "groupThenReduce",
      call: { line: 2 },
      reducer: { line: 3 },
      shuffled: 12,
      atMost: combined,
    },
  ]);
});

test("of a chain that two jobs compute, the last RDD is named", async () => {
  expect(
    await adviceOn(
      `const kept = pairs.filter(([k]) => k !== "c");\nkept.count(); kept.keys().collect();`,
    ),
  ).toMatchObject([
    {
      kind: "computedAgain",
      call: { method: "filter" },
      times: 2,
      jobs: [0, 1],
    },
  ]);
});

test("what a sort computes twice is named by the RDD that the program holds", async () => {
  expect(await adviceOn(`pairs.sortBy(([k]) => k).collect();`)).toMatchObject([
    { kind: "computedAgain", call: { line: 1, method: "map" }, times: 2 },
  ]);
});

test("a skewed partition is named, with its share", async () => {
  expect(
    await adviceOn(
      `sc.range(0, 100).keyBy((n) => (n < 90 ? 1 : n)).groupByKey(4).count();`,
    ),
  ).toMatchObject([
    { kind: "skew", partition: 1, records: 92, total: 100, partitions: 4 },
  ]);
});

test("a map that kept its keys but lost the partitioner is named", async () => {
  expect(
    await adviceOn(
      `pairs.reduceByKey((a, b) => a + b)\n.map(([k, v]) => [k, v * 2]).filter(() => true)\n.groupByKey().count();`,
    ),
  ).toMatchObject([
    {
      kind: "droppedPartitioner",
      call: { line: 3, method: "map" },
      shuffler: { line: 4 },
      shuffled: 3,
    },
  ]);
});

test.each([
  ["sum", "all.reduce((a, b) => a + b)"],
  ["count", "all.length"],
  ["max", "Math.max(...all)"],
  ["min", "Math.min(...all)"],
  ["mean", "all.reduce((a, b) => a + b) / all.length"],
])("a group's %s is recognised", async (fold, body) => {
  expect(
    await adviceOn(`${SQUARES}.mapValues((all) => ${body}).collect();`),
  ).toMatchObject([{ kind: "groupThenReduce", fold }]);
});

test("an RDD that two branches of one job compute is named", async () => {
  expect(
    await adviceOn(`pairs.keys().union(pairs.values()).count();`),
  ).toMatchObject([
    { kind: "computedAgain", call: { line: 1 }, times: 2, jobs: [0] },
  ]);
});

test("work that a lost executor made necessary gets no advice", async () => {
  const { trace } = await runToEnd(
    `${PAIRS}pairs.reduceByKey((a, b) => a + b).count();`,
    { executors: 1, kills: [{ executor: 1, after: 2 }] },
  );
  expect(trace.tasks.filter(({ stage }) => stage === 0)).toHaveLength(4);
  expect(adviceFor(trace)).toEqual([]);
});

test.each([
  `${SQUARES}.mapValues((all) => all.toSorted((a, b) => a - b)[1]).collect();`,
  `const all = pairs.groupByKey().cache(); all.collect(); all.mapValues((g) => g.length).collect();`,
  `pairs.reduceByKey((a, b) => a + b).sortByKey().collect();`,
  `const few = sc.range(0, 9); few.count(); few.count();`,
  `pairs.reduceByKey((a, b) => a + b).collect();`,
  `pairs.groupByKey().mapValues((all) => all.toSorted()).collect();`,
  `pairs.cache(); pairs.count(); pairs.count();`,
  `pairs.first(); pairs.count();`,
  `pairs.reduceByKey((a, b) => a + b).map(([k, v]) => [v, k]).groupByKey().count();`,
  `pairs.reduceByKey((a, b) => a + b).mapValues((v) => v * 2).groupByKey().count();`,
  `sc.range(0, 100).keyBy((n) => n).groupByKey(4).count();`,
  `sc.emptyRDD().map(String).count(); sc.range(0, 100).repartition(1).count();`,
])("nothing is advised for %s", async (source) => {
  expect(await adviceOn(source)).toEqual([]);
});
