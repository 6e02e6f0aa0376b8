import fc from "fast-check";
import { expect, test } from "vitest";
import { runInline } from "../cluster/run-inline";
import { pipeline } from "../engine/pipelines.fixture";
import { recomputation } from "./partition-lineage";

const names = (ids) =>
  [...new Set(ids.map(({ rdd, partition }) => `${rdd}:${partition}`))].sort();
const computedBy = (tasks) =>
  names(
    tasks.flatMap(({ partitions }) =>
      partitions.map(({ rdd, index }) => ({ rdd, partition: index })),
    ),
  );

test("a narrow loss costs one chain, and stops at a cache or at shuffle files", async () => {
  const { trace } = await runInline(
    `sc.parallelize([1, 2, 3], 3).keyBy((n) => n).groupByKey(2).keys().map(String).count();`,
  );
  const all = { isKept: () => false, hasMapOutput: () => true };

  const plain = recomputation(trace, { rdd: 4, partition: 1 }, all);
  expect([names(plain.computed), names(plain.mapOutputs)]).toEqual([
    ["2:1", "3:1", "4:1"],
    ["1:0", "1:1", "1:2"],
  ]);
  const cached = recomputation(
    trace,
    { rdd: 4, partition: 1 },
    { ...all, isKept: ({ rdd }) => rdd === 3 },
  );
  expect([
    names(cached.computed),
    names(cached.kept),
    cached.mapOutputs,
  ]).toEqual([["4:1"], ["3:1"], []]);
});

test("with everything lost, it names just what the engine then computes", () =>
  fc.assert(
    fc.asyncProperty(pipeline, async ({ source }) => {
      const twice = `${source}\nr.count();`;
      const calm = await runInline(source, { executors: 1 });
      const { trace } = await runInline(twice, {
        executors: 1,
        kills: [{ executor: 1, after: calm.trace.tasks.length }],
      });
      const again = trace.tasks.slice(calm.trace.tasks.length);
      const last = calm.trace.stages.at(-1);

      const nothing = { isKept: () => false, hasMapOutput: () => false };
      const predicted = Array.from(
        { length: last.tasks },
        (_, partition) =>
          recomputation(calm.trace, { rdd: last.rdd, partition }, nothing)
            .computed,
      );
      expect(names(predicted.flat())).toEqual(computedBy(again));
    }),
    { seed: 4, numRuns: 60 },
  ));
