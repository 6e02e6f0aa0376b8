import fc from "fast-check";
import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { runToEnd } from "../../cluster/run.fixture";
import { pipeline } from "../../engine/pipelines.fixture";
import { plainText } from "../phrase.fixture";
import { dependencyKind, whyDependency } from "./why-dependency";
import { isSurprise, whyJob } from "./why-job";
import { skipOf, whySkipped } from "./why-skipped";

const PAIRS = `const pairs = sc.parallelize([..."aababcaabbcd"], 4).map((s) => [s, 1]);
const placed = pairs.partitionBy(new HashPartitioner(3));
const add = (a, b) => a + b;\n`;

async function traceOf(source) {
  const { trace } = await runToEnd(PAIRS + source);
  return trace;
}

/** The reasons of the edges that lead into the last call. */
async function edgesInto(source) {
  const trace = await traceOf(source);
  const { call } = trace.rdds.at(-1);
  return trace.rdds
    .filter((rdd) => rdd.call.id === call.id)
    .flatMap(({ id, dependencies }) =>
      dependencies.map(
        (_, side) =>
          `${dependencyKind(trace, id, side)}: ${plainText(whyDependency(trace, id, side))}`,
      ),
    );
}

test("a join compares each input's partitioner with its own", async () => {
  const [left, right] = await edgesInto("placed.join(pairs)");
  expect(left).toMatch(
    /^one to one.*HashPartitioner\(3\).*placed has an equal/,
  );
  expect(right).toMatch(/^shuffle.*pairs is shuffled.*no partitioner/);
  const [other] = await edgesInto("placed.join(pairs, 5)");
  expect(other).toMatch(/HashPartitioner\(5\).*HashPartitioner\(3\) instead/);
});

test.each([
  ["placed.reduceByKey(add)", /^one to one.*already placed.*no shuffle/],
  ["placed.distinct()", /^one to one.*no shuffle/],
  ["placed.map((p) => p)", /forgets HashPartitioner\(3\); mapValues would/],
  [
    "placed.map((p) => p).reduceByKey(add)",
    /map on line 4 dropped it.*mapValues saves/,
  ],
  ["placed.map((p) => p).reduceByKey(add, 2)", /dropped it\.$/],
  [
    "pairs.cartesian(placed)",
    /^many to many.*4 partitions of pairs is read by 3 tasks/,
  ],
  ["pairs.coalesce(2)", /^many to one.*glues the 4 partitions of pairs into 2/],
  ["pairs.coalesce(9)", /never split one, so it keeps 4 partitions/],
  [
    "pairs.coalesce(1, true)",
    /shuffle: coalesce with a shuffle.*only one reader/,
  ],
  ["pairs.repartition(6)", /shuffle: repartition deals.*6 partitions/],
  ["pairs.sortByKey(true, 2)", /shuffle: .*cut at b\./],
  ["pairs.union(placed)", /^range.*pairs brings 4 partitions/],
  ["placed.union(placed)", /keeps the partitioner/],
  ["pairs.distinct()", /shuffle: distinct makes keys of its own/],
  ["pairs.countByKey()", /shuffle: countByKey needs.*pairs is shuffled/],
  ["pairs.zip(pairs)", /side by side/],
])("%s says why", async (source, reason) => {
  expect((await edgesInto(source)).join("\n")).toMatch(reason);
});

async function skips(source) {
  const trace = await traceOf(source);
  return trace.stages
    .map(({ id }) => plainText(whySkipped(trace, id)))
    .filter(Boolean);
}

test("a skipped stage names the job whose files it reuses, or the cache", async () => {
  expect(await skips("placed.count(); placed.count();")).toEqual([
    expect.stringMatching(/^Stage 2 .*job 0 wrote.*stage 0.*not a cache/),
  ]);
  expect(
    await skips("placed.cache(); placed.count(); placed.count();"),
  ).toEqual([expect.stringMatching(/stage 3 finds placed in the cache/)]);
  expect(
    await skips("const r = placed.groupByKey(2); r.count(); r.count();"),
  ).toEqual([
    expect.stringMatching(/^Stage 3 .*only feeds stage 4, which is skipped/),
    expect.stringMatching(/^Stage 4 .*job 0 wrote.*stage 1/),
  ]);
});

test("a cache that holds only some partitions is not why a stage is skipped", async () => {
  expect(
    await skips("placed.cache(); placed.first(); placed.count();"),
  ).toEqual(expect.arrayContaining([expect.stringMatching(/not a cache/)]));
});

test.each([
  ["pairs.sortByKey(true, 2)", [/samples the keys, and cuts at b\./]],
  ["new RangePartitioner(2, pairs)", [/cuts at b\./]],
  [
    "sc.range(0, 4000, 1, 8).filter((n) => n < 500).sortBy((n) => n)",
    [/samples the keys\./, /far larger.*again, and cuts at/],
  ],
  ["pairs.zipWithIndex()", [/counts every partition but the last/]],
  [
    "pairs.take(5)",
    [/job 1 reads on/, /only 3 elements in 1 partition.*for p1\./],
  ],
  ["pairs.takeSample(false, 2, 1)", [/counts/, /somewhat more/]],
  ["pairs.takeSample(false, 99, 1)", [/counts/, /every element/]],
  ["pairs.values().histogram(2)", [/least/, /job 0 placed/]],
  ["[...pairs.coalesce(2).toLocalIterator()]", [/fetches p0/, /fetches p1/]],
])("each job of %s says why it ran", async (source, reasons) => {
  const trace = await traceOf(source);
  expect(trace.jobs.map(({ id }) => plainText(whyJob(trace, id)))).toEqual(
    reasons.map((reason) => expect.stringMatching(reason)),
  );
  expect(trace.jobs.every(({ id }) => isSurprise(trace, id))).toBe(true);
});

test("a checkpoint's job is a surprise, and its action's is not", async () => {
  const trace = await traceOf(
    `sc.setCheckpointDir("saved"); pairs.checkpoint(); pairs.count();`,
  );
  expect([0, 1].map((job) => isSurprise(trace, job))).toEqual([false, true]);
  expect(plainText(whyJob(trace, 1))).toMatch(
    /after count, to checkpoint pairs.*again/,
  );
});

test("every edge, job and skipped stage of any pipeline has a whole sentence", () =>
  fc.assert(
    fc.asyncProperty(pipeline, async ({ source }) => {
      const { trace } = await runInline(source);
      const skipped = trace.stages.filter(({ status }) => status === "skipped");
      const reasons = [
        ...trace.rdds.flatMap(({ id, dependencies }) =>
          dependencies.map((_, side) => whyDependency(trace, id, side)),
        ),
        ...trace.jobs.map(({ id }) => whyJob(trace, id)),
        ...skipped.map(({ id }) => whySkipped(trace, id)),
      ].map(plainText);
      for (const reason of reasons) {
        expect(reason).toMatch(/\.$/);
        expect(reason).not.toMatch(/undefined|NaN| {2}/);
      }
      for (const { id, tasks } of skipped)
        if (tasks > 0) expect(skipOf(trace, id).writers).not.toEqual([]);
    }),
    { seed: 6, numRuns: 40 },
  ));
