import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { runInline } from "../cluster/run-inline";
import { report } from "../trace/report";
import { referencesHold } from "../trace/references";
import { traceSchema } from "../trace/schema";
import { pipeline } from "./pipelines.fixture";

const sorted = (rows) => rows.map(String).sort();

test("a pipeline gives the elements that plain arrays give", () =>
  fc.assert(
    fc.asyncProperty(pipeline, async ({ source, rows }) => {
      const { output, problem } = await runInline(source);
      expect(problem).toBeUndefined();
      expect(sorted(JSON.parse(output))).toEqual(sorted(rows));
    }),
    { seed: 1, numRuns: 200 },
  ));

test("a trace passes the page's check, and each element comes from earlier recorded ones", () =>
  fc.assert(
    fc.asyncProperty(pipeline, async ({ source }) => {
      const { trace } = await runInline(source);
      expect(v.is(traceSchema, trace) && referencesHold(trace)).toBe(true);
      const elements = trace.tasks
        .flatMap((task) => [
          ...task.partitions,
          ...(task.shuffleWrite?.blocks ?? []),
        ])
        .flatMap((holder) => holder.elements);
      const ids = new Set(elements.map(({ id }) => id));
      expect(ids.size).toBe(elements.length);
      expect(
        elements.every(({ id, from }) =>
          from.every((source) => source < id && ids.has(source)),
        ),
      ).toBe(true);
    }),
    { seed: 3, numRuns: 60 },
  ));

test("a large run keeps exact counts and a small sample, which follows keys through the shuffle", async () => {
  const { trace } = await runInline(`sc.parallelize(Array(50000).keys(), 2)
    .map((n) => ["k" + (n % 20000), 1]).reduceByKey((a, b) => a + b).count();`);
  const holders = trace.tasks.flatMap((task) => [
    ...task.partitions,
    ...(task.shuffleWrite?.blocks ?? []),
  ]);
  const [first, second] = report(trace).jobs[0].stages;

  expect([first.shuffleRecordsWritten, second.shuffleRecordsRead]).toEqual([
    40000, 40000,
  ]);
  expect(holders.flatMap((holder) => holder.elements).length).toBeLessThan(
    2000,
  );
  const reduced = trace.tasks
    .slice(2)
    .flatMap((task) => task.partitions[0].elements);
  expect(
    reduced.filter(({ followed }) => followed).map(({ text }) => text),
  ).toContain("(k0,3)");
});
