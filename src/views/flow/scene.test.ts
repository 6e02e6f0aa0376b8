import fc from "fast-check";
import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { pipeline } from "../../engine/pipelines.fixture";
import { EXAMPLES } from "../../project/examples";
import { recordsRead, tasksByStage } from "../../trace/report";
import { chipsOf, shufflesOf } from "./model";
import { sceneOf } from "./scene";
import { anyOverlap, expectTidy, words } from "./scene.fixture";

const total = (items, amount) =>
  items.reduce((sum, item) => sum + amount(item), 0);

function forEveryJob(seed, check) {
  const property = fc.asyncProperty(pipeline, async ({ source }) => {
    const { trace } = await runInline(source, { executors: 3 });
    for (const job of trace.jobs) check(sceneOf(trace, job), trace, job);
  });
  return fc.assert(property, { seed, numRuns: 60 });
}

async function lastScene(source) {
  const { trace } = await runInline(source);
  return sceneOf(trace, trace.jobs.at(-1));
}

test("nothing overlaps, and everything lies inside what holds it", () =>
  forEveryJob(1, expectTidy));

test("a stage's ribbons add up to the records that it read", () =>
  forEveryJob(2, ({ flow }, trace) => {
    for (const stage of flow.stages.filter(({ filesOnly }) => !filesOnly)) {
      const ribbons = shufflesOf(stage).flatMap((edge) => edge.ribbons);
      expect(total(ribbons, (ribbon) => ribbon.records)).toBe(
        total(tasksByStage(trace)[stage.record.id], recordsRead),
      );
    }
  }));

test("nothing appears before its sources, and an executor does one task at a time", () =>
  forEveryJob(3, ({ schedule, steps }) => {
    const isEarly = ([chip, { end }]) =>
      chip.sources.some(
        (source) => (schedule.chips.get(source.chip)?.end ?? 0) > end,
      );
    expect([...schedule.chips].some(isEarly)).toBe(false);
    expect(
      [...schedule.chips.values()].every(({ end }) => end <= schedule.duration),
    ).toBe(true);
    const busy = [...schedule.tasks].map(([task, { start, end }]) => ({
      x: start,
      width: end - start,
      y: task.executor,
      height: 1,
    }));
    expect(anyOverlap(busy)).toBe(false);
    expect(steps.map(({ start }) => start)).toEqual(
      steps.map(({ start }) => start).sort((a, b) => a - b),
    );
  }));

test("the first example reaches its shuffle in under six seconds, and explains it", async () => {
  const { steps } = await lastScene(EXAMPLES[0].code.ts);
  const shuffle = steps.find(({ name }) => name === "shuffle read");
  expect(shuffle.start).toBeLessThan(6);
  expect(words(steps[2])).toContain("10 pairs become 8");
  expect(words(shuffle)).toMatch(
    /key rain .* 3492756 mod 3 = 0, so it goes to p0/,
  );
});

test("a skipped stage is drawn as the files that an earlier job left", async () => {
  const { flow } = await lastScene(
    `const r = sc.parallelize([1, 2, 3]).distinct(); r.count(); r.collect();`,
  );
  expect(flow.stages[0]).toMatchObject({
    filesOnly: true,
    columns: [{ title: "shuffle files", subtitle: "kept from job 0" }],
  });
  expect(shufflesOf(flow.root)[0].records).toBe(3);
});

test("a filter strikes out just the elements that it dropped", async () => {
  const { flow } = await lastScene(
    `sc.parallelize([1, 2, 3, 4]).filter((n) => n % 2).count();`,
  );
  const chips = flow.root.columns[0].boxes.flatMap(chipsOf);
  expect(
    chips.filter((chip) => chip.isDropped).map((chip) => chip.element.text),
  ).toEqual(["2", "4"]);
});

test("a very deep lineage is cut short, and says so", async () => {
  const { flow } = await lastScene(
    `let r = sc.parallelize([1], 1); for (let i = 0; i < 1000; i++) r = r.map((x) => x); r.count();`,
  );
  expect(flow.root.columns).toHaveLength(120);
  expect(flow.root.columns[0].subtitle).toBe("earlier steps not drawn");
});

const DATA = `const n = sc.parallelize([1, 2, 3, 4, 5, 6], 2);
const p = n.map((x) => [x % 3, x]);
const add = (a, b) => a + b;`;

test.each([
  ["n.cartesian(n).count()", "a task for every pair of partitions"],
  ["n.cartesian(p.reduceByKey(add)).count()", "which makes 36 reads"],
  ["n.zip(n).count()", "partition by partition"],
  ["n.zipWithIndex()", "counts every partition but the last"],
  ["n.subtract(n).count()", "made a key, paired with null"],
  ["n.intersection(sc.emptyRDD()).count()", "gave the driver 0, after 6"],
  ["p.cogroup(p, p, p).count()", "24 records crossed the shuffles"],
  ["p.sortByKey()", "sends the driver a sample of the keys"],
  ["p.sortByKey(true, 3).filterByRange(1, 1).count()", "2 records in all"],
  ["n.repartition(6).treeAggregate(0, add, add)", "A level of the tree"],
  ["n.countByValue()", "paired with 1"],
  ["n.top(2)", "top gave the driver 2 elements"],
  ["n.takeSample(false, 2, 1)", "counts the elements first"],
  ["n.histogram(2)", "finds the least and the greatest"],
  ["p.reduceByKey(add).lookup(1)", "read only p1"],
  ["[...n.toLocalIterator()]", "This one fetches p1"],
  ["n.saveAsTextFile('a')", "wrote 2 part files"],
])("%s is drawn tidily, and told as: %s", async (line, told) => {
  const { trace, problem } = await runInline(`${DATA}\n${line};`);
  expect(problem).toBeUndefined();
  const scenes = trace.jobs.map((job) => sceneOf(trace, job));
  scenes.forEach(expectTidy);
  const story = scenes.flatMap(({ steps }) => steps.map(words)).join("\n");
  expect(story).toContain(told);
  expect(story).not.toContain("tries one partition first");
});

test.each(["sample(false, 0.5, 3)", "randomSplit([1, 1], 1)[0]"])(
  "%s strikes out just the elements that it left",
  async (call) => {
    const { flow } = await lastScene(`${DATA} n.${call}.count();`);
    const [before, after] = flow.root.columns.map(({ boxes }) =>
      boxes.flatMap(chipsOf),
    );
    const texts = (chips) => chips.map((chip) => chip.element.text);
    expect(after.length).toBeLessThan(before.length);
    expect(texts(before.filter((chip) => !chip.isDropped))).toEqual(
      texts(after),
    );
  },
);

test("the end of a job counts the stages that are too far back to be drawn", async () => {
  const ending = async (source) =>
    words(
      (
        await lastScene(`let r = ${source}.repartition(1);
          for (let i = 0; i < 130; i++) r = r.map((x) => x); r.count();`)
      ).steps.at(-1),
    );
  expect(await ending("sc.parallelize([1, 2], 1)")).toContain(
    "after 2 records crossed the shuffle.",
  );
  expect(
    await ending("sc.parallelize([1], 1).map(() => { throw new Error(); })"),
  ).toMatch(/^Job 0 failed\. In stage 0, the task for p0 threw/);
});

test("an action that reads on after a checkpoint's job has not yet returned", async () => {
  const { trace } = await runInline(
    `${DATA} sc.setCheckpointDir("c"); p.checkpoint(); p.take(5);`,
  );
  const endings = trace.jobs.map((job) =>
    words(sceneOf(trace, job).steps.at(-1)),
  );
  expect(endings).toEqual([
    expect.stringContaining("so job 2 reads on"),
    expect.stringContaining("to checkpoint p"),
    expect.stringContaining("take brought 5 elements"),
  ]);
});

test("the box for a single folded partition counts it in the singular", async () => {
  const { trace } = await runInline(
    `const r = sc.range(0, 13, 1, 13).map((n) => n).cache(); r.count(); r.count();`,
    { executors: 6, kills: [{ executor: 5, after: 13 }] },
  );
  const { flow } = sceneOf(trace, trace.jobs[1]);
  expect(flow.root.columns[0].rest.label).toBe("1 more partition");
});

test("a checkpoint's job after a sort's sampling is not said to sample", async () => {
  const { trace } = await runInline(
    `${DATA} sc.setCheckpointDir("c"); p.checkpoint(); p.sortByKey();`,
  );
  const samples = trace.jobs.map((job) =>
    sceneOf(trace, job).steps.some((step) => words(step).includes("a sample")),
  );
  expect(samples).toEqual([true, false]);
});
