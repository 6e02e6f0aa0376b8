import fc from "fast-check";
import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { runToEnd } from "../../cluster/run.fixture";
import { pipeline } from "../../engine/pipelines.fixture";
import { lossAt } from "../../trace/partition-lineage";
import { foldSteps } from "./folds";
import { FOLDED, lineageOf } from "./graph";
import { cardOf, edgeLabel } from "./labels";
import { expectTidyLineage } from "./lineage.fixture";
import { isLit, litBy } from "./lit";
import { applicationTree, keysAbove, rowsOf } from "./tree";

const UNFOLDED = { ...FOLDED, showsHidden: true };
const PAIRS = `const pairs = sc.parallelize([["a", "b"], ["b", "a"], ["c", "a"]], 2);\n`;
const PAGE_RANK = `const links = pairs.groupByKey().cache();
let ranks = links.mapValues(() => 1);
for (let i = 0; i < 10; i++)
  ranks = links.join(ranks).flatMap(([, [to, r]]) => to.map((t) => [t, r])).reduceByKey((a, b) => a + b);
ranks.collect();`;

async function traceOf(source) {
  const { trace } = await runToEnd(PAIRS + source);
  return trace;
}

const cards = (trace, folding) =>
  lineageOf(trace, folding).nodes.map((node) => cardOf(trace, node));
const titles = (trace, folding) =>
  cards(trace, folding).map(({ title }) => title);
const labels = (trace) =>
  lineageOf(trace).edges.map((edge) => edgeLabel(trace, edge));

test("any pipeline is drawn whole and tidy, and unfolded has each RDD and dependency once", () =>
  fc.assert(
    fc.asyncProperty(pipeline, async ({ source }) => {
      const { trace } = await runInline(source);
      expectTidyLineage(trace);
      expectTidyLineage(trace, UNFOLDED);
      const { nodes, edges } = lineageOf(trace, UNFOLDED);
      expect(nodes.flatMap(({ rdds }) => rdds).sort((a, b) => a - b)).toEqual([
        ...trace.rdds.keys(),
      ]);
      expect(edges.filter(({ dependency }) => dependency)).toHaveLength(
        trace.rdds.flatMap(({ dependencies }) => dependencies).length,
      );
    }),
    { seed: 4, numRuns: 40 },
  ));

test("a join folds into one node with an edge for each input, and unfolds alone", async () => {
  const trace = await traceOf(
    `const placed = pairs.partitionBy(new HashPartitioner(2));\nplaced.join(pairs).distinct(3).count();`,
  );
  expect(titles(trace)).toEqual([
    "pairs = parallelize",
    "placed = partitionBy",
    "join",
    "distinct",
    "Job 0 · count",
  ]);
  expect(labels(trace)).toEqual([
    "wide · shuffle",
    "narrow · in place",
    "shuffle from stage 1",
    "wide · shuffle",
    "",
  ]);
  const except = new Set([trace.rdds[2].call.id]);
  expect(titles(trace, { ...FOLDED, except }).slice(2, -1)).toEqual([
    "inside join",
    "inside join",
    "join",
    "distinct",
  ]);
});

test("a self-join keeps both of its edges", async () => {
  const trace = await traceOf(`pairs.join(pairs).count();`);
  expect(labels(trace)).toEqual(["wide · shuffle", "shuffle from stage 1", ""]);
  expectTidyLineage(trace);
});

test("each RDD says how often it was computed, and what it keeps or loses", async () => {
  const trace = await traceOf(`const kept = pairs.groupByKey().cache();
    const lost = kept.map((p) => p); lost.count(); lost.count();
    pairs.keys(); pairs.values().first();`);
  expect(
    cards(trace)
      .filter(({ work }) => work)
      .map(({ work, marks }) => [work.usage, ...marks.map(({ text }) => text)]),
  ).toEqual([
    ["computed up to ×2"],
    ["computed once", "HashPartitioner(2)", "MEMORY_ONLY · 2 reads"],
    ["computed ×2", "partitioner lost"],
    ["never computed"],
    ["1 computed"],
  ]);
});

test("the right side of a cartesian product is not said to be computed once", async () => {
  const trace = await traceOf(
    `sc.parallelize([1, 2], 1).cartesian(pairs).count();`,
  );
  expect(cards(trace)[0].work.usage).toBe("computed ×2+");
});

test("a checkpoint marks its RDD, has a job, and unfolds beside the old lineage", async () => {
  const trace = await traceOf(
    `sc.setCheckpointDir("c"); const r = pairs.keys(); r.checkpoint(); r.count();`,
  );
  expect(titles(trace).slice(1)).toEqual([
    "r = keys",
    "Job 0 · count",
    "Job 1 · checkpoint",
  ]);
  expect(cards(trace)[1].marks[0].text).toBe("checkpoint: lineage cut");
  expect(titles(trace, UNFOLDED)).toContain("checkpoint");
  expectTidyLineage(trace, UNFOLDED);
});

test("PageRank shows its first round, and the rest when asked", async () => {
  const trace = await traceOf(PAGE_RANK);
  expect(titles(trace).slice(3)).toEqual([
    "join",
    "flatMap",
    expect.stringContaining("reduceByKey"),
    "Rounds 2–10 · line 5",
    "Job 0 · collect",
  ]);
  const { fold } = lineageOf(trace).nodes.at(-2);
  const opened = { ...FOLDED, windows: new Map([fold.opening]) };
  expect(
    titles(trace, opened).filter((title) => title === "join"),
  ).toHaveLength(10);
  expectTidyLineage(trace);
  expectTidyLineage(trace, opened);
});

test.each([
  [
    "a long chain",
    `let r = pairs; for (let i = 0; i < 3000; i++) r = r.map((p) => p);`,
  ],
  ["many jobs", `for (let i = 0; i < 200; i++) pairs.keys().count();`],
  [
    "a union of many",
    `sc.union(Array.from({ length: 300 }, () => pairs.keys()));`,
  ],
  [
    "a loop with no pattern",
    `let r = pairs; for (let i = 0; i < 600; i++) r = [...i.toString(2)].filter((d) => d === "1").length % 2 ? r.map((p) => p) : r.filter((p) => p); r.count();`,
  ],
])("%s folds to a small picture", async (_, source) => {
  const trace = await traceOf(source);
  expect(lineageOf(trace).nodes.length).toBeLessThan(70);
  expectTidyLineage(trace);
});

test("folds keep every step once and in order, and opening one shows some of it", () => {
  const places = fc
    .array(
      fc.tuple(
        fc.array(fc.constantFrom(..."abcd"), { maxLength: 4 }),
        fc.nat(60),
      ),
      { maxLength: 6 },
    )
    .map((loops) =>
      loops.flatMap(([body, rounds]) => Array(rounds).fill(body).flat()),
    );
  const steps = (item) =>
    typeof item === "number"
      ? [item]
      : Array.from(
          { length: item.end - item.start },
          (_, at) => item.start + at,
        );
  fc.assert(
    fc.property(
      places,
      fc.array(fc.nat(), { maxLength: 5 }),
      (list, clicks) => {
        const windows = new Map();
        for (const click of clicks) {
          const items = foldSteps(list, windows);
          expect(items.flatMap(steps)).toEqual([...list.keys()]);
          expect(items.length).toBeLessThanOrEqual(102);
          const folds = items.filter((item) => typeof item !== "number");
          if (folds.length === 0) return;
          const fold = folds[click % folds.length];
          windows.set(...fold.opening);
          expect(foldSteps(list, windows)).not.toEqual(items);
        }
      },
    ),
    { seed: 5, numRuns: 200 },
  );
});

test("a stage lights all of its RDDs, also those in another's frame", async () => {
  const trace = await traceOf(
    `pairs.count(); pairs.keys().count(); pairs.values().count();`,
  );
  const lit = litBy(trace, { kind: "stage", stage: 1 });
  expect(
    lineageOf(trace)
      .nodes.filter((node) => isLit(node, lit))
      .map(({ key }) => key),
  ).toEqual(["rdd 0", "rdd 1", "job 1"]);
});

test("the tree pages long lists, and opens the way to any task", async () => {
  const trace = await traceOf(`sc.range(0, 10, 1, 700).count();`);
  const root = applicationTree(trace);
  expect(root.note).toBe("1 job · 1 stage · 700 tasks");
  const open = keysAbove(trace, root, { kind: "task", task: 660 });
  expect(open).toEqual([
    "application",
    "job 0",
    "stage 0",
    "tasks 625 699",
    "tasks 650 674",
  ]);
  const rows = rowsOf(root, new Set(open));
  expect(rows).toHaveLength(3 + 2 + 3 + 25);
  expect(rows.find(({ branch }) => branch.title === "Task 660")).toMatchObject({
    level: 6,
    place: 11,
    siblings: 25,
  });
});

test("a partitioner that only a call's hidden RDD had is not said to be lost", async () => {
  const trace = await traceOf(`pairs.distinct().repartition(3);`);
  expect(cards(trace).flatMap(({ marks }) => marks)).toEqual([]);
});

test("a partition lights what would be recomputed, which stops at shuffle files", async () => {
  const trace = await traceOf(`pairs.groupByKey().keys().count();`);
  const selection = { kind: "partition", rdd: 2, partition: 0 };
  const end = { tasks: trace.tasks.length, events: trace.events.length };
  const loss = lossAt(trace, selection, end);
  expect(litBy(trace, selection, { loss }).rdds).toEqual(new Set([1, 2]));
});
