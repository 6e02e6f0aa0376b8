import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { isCoherent } from "../../trace/coherence";
import { referencesHold } from "../../trace/references";
import { traceSchema } from "../../trace/schema";
import { pipeline } from "../pipelines.fixture";
import { STORAGE_LEVELS } from "../storage/storage-level";

const kill = (executor, after) => ({ executor, after });

/** Each task as `stage:partition`, with `!` if it failed. */
const tasksOf = (trace) =>
  trace.tasks
    .map(
      ({ stage, partition, failure }) =>
        `${stage}:${partition}${failure ? "!" : ""}`,
    )
    .join(" ");

/** What a run computed although some executor, or the driver, still had it. */
function wastedWork({ tasks, events, stages, memory }) {
  const kept = new Map();
  const keep = (name, executor) =>
    kept.set(name, new Set(kept.get(name)).add(executor));
  const wasted = [];
  tasks.forEach((task, position) => {
    for (const event of events.filter(
      ({ afterTasks }) => afterTasks === position,
    )) {
      const block = `block ${event.rdd}:${event.partition}`;
      if (event.type === "blockStored") keep(block, event.executor);
      if (event.type === "blockDropped")
        kept.get(block)?.delete(event.executor);
      if (event.type === "executorLost")
        for (const holders of kept.values()) holders.delete(event.executor);
    }
    const { shuffle } = stages[task.stage];
    const output =
      shuffle === undefined
        ? `result ${task.stage}:${task.partition}`
        : `shuffle ${shuffle}:${task.partition}`;
    // With little memory, a task can itself push out a block that it reads later.
    const computed =
      memory === undefined
        ? task.partitions.filter(({ source }) => !source)
        : [];
    wasted.push(
      ...[
        output,
        ...computed.map(({ rdd, index }) => `block ${rdd}:${index}`),
      ].filter((name) => kept.get(name)?.size > 0),
    );
    if (!task.failure)
      keep(output, shuffle === undefined ? "driver" : task.executor);
  });
  return wasted;
}

const afterthought = fc.oneof(
  { weight: 4, arbitrary: fc.constant("") },
  {
    weight: 4,
    arbitrary: fc
      .constantFrom(...Object.keys(STORAGE_LEVELS))
      .map(
        (level) =>
          `if (r.getStorageLevel() === StorageLevel.NONE) r.persist(StorageLevel.${level});`,
      ),
  },
  fc.constant("r.checkpoint();"),
  fc.constant("earlier.unpersist();"),
);

/** A random pipeline whose steps persist, checkpoint and run jobs, and which ends by running twice. */
const persistingPipeline = fc
  .tuple(
    pipeline,
    fc.array(
      fc.tuple(afterthought, fc.constantFrom("", "", "println(r.count());")),
      { minLength: 6, maxLength: 6 },
    ),
  )
  .map(([{ source }, extras]) => {
    const [first, ...steps] = source.split("\n");
    const last = steps.pop();
    const lines = [first, ...steps].map(
      (line, i) => `${line} ${extras[i].join(" ")}`,
    );
    return [
      `sc.setCheckpointDir("c"); let earlier = sc.emptyRDD();`,
      lines.join("\nearlier = r;\n"),
      last,
      last,
    ].join("\n");
  });

test("1,000 random pipelines give the undisturbed results, and recompute nothing that survived", async () => {
  const seen = { fetchFailures: 0, lostBlocks: 0, evictions: 0 };
  // Each kill strikes at a fraction of the undisturbed run.
  const strikes = fc.array(fc.tuple(fc.nat(7), fc.nat(100)), {
    minLength: 1,
    maxLength: 6,
  });
  const memories = fc.option(fc.integer({ min: 0, max: 1200 }), {
    nil: undefined,
    freq: 2,
  });
  await fc.assert(
    fc.asyncProperty(
      persistingPipeline,
      fc.integer({ min: 1, max: 4 }),
      strikes,
      memories,
      async (source, executors, chosen, memory) => {
        const calm = await runInline(source, { executors: 1 });
        const kills = chosen.map(([executor, percent]) =>
          kill(
            (executor % executors) + 1,
            Math.floor((calm.trace.tasks.length * percent) / 100),
          ),
        );
        const { output, problem, trace } = await runInline(source, {
          executors,
          kills,
          memory,
        });

        expect(problem).toBeUndefined();
        expect(output).toBe(calm.output);
        expect(wastedWork(trace)).toEqual([]);
        expect(referencesHold(trace) && isCoherent(trace)).toBe(true);
        const lost = trace.events.filter(({ type }) => type === "executorLost");
        expect(lost).toHaveLength(kills.length);
        seen.fetchFailures += Number(
          trace.tasks.some(({ failure }) => failure),
        );
        seen.evictions += Number(
          trace.events.some(
            ({ reason, cause }) => (reason ?? cause) === "evicted",
          ),
        );
        seen.lostBlocks += Number(
          lost.some(({ executor, afterTasks }) =>
            trace.events.some(
              (event) =>
                event.type === "blockStored" &&
                event.executor === executor &&
                event.afterTasks <= afterTasks,
            ),
          ),
        );
      },
    ),
    { seed: 5, numRuns: 1000 },
  );
  for (const runs of Object.values(seen)) expect(runs).toBeGreaterThan(25);
}, 300_000);

describe("losing an executor", () => {
  const counts = `const counts = sc.parallelize([1, 2, 3, 4, 5, 6, 7, 8], 4).map((n) => [n % 2, 1]).reduceByKey((a, b) => a + b, 2);`;

  test("after a map stage costs a fetch failure, and just its map tasks", async () => {
    const { output, trace } = await runInline(
      `${counts} println(counts.collect());`,
      { kills: [kill(1, 4)] },
    );
    expect(output).toBe("[(0,4), (1,4)]\n");
    expect(tasksOf(trace)).toBe("0:0 0:1 0:2 0:3 1:0! 0:0 0:2 1:0 1:1");
    expect(trace.tasks.map(({ stageAttempt }) => stageAttempt).join("")).toBe(
      "000001111",
    );
    expect(v.is(traceSchema, trace)).toBe(true);
  });

  test("during a map stage reruns its finished tasks there, with no fetch failure", async () => {
    const { trace } = await runInline(`${counts} counts.collect();`, {
      kills: [kill(2, 3)],
    });
    expect(tasksOf(trace)).toBe("0:0 0:1 0:2 0:1 0:3 1:0 1:1");
  });

  test("between jobs makes the next run only the missing map tasks", async () => {
    const { trace } = await runInline(
      `${counts} counts.count(); counts.count();`,
      { kills: [kill(2, 6)] },
    );
    expect(tasksOf(trace)).toBe("0:0 0:1 0:2 0:3 1:0 1:1 2:1 2:3 3:0 3:1");
    expect(trace.stages[2]).toMatchObject({ tasks: 2, status: "done" });
  });

  test.each([
    ["cache()", "0 1 2 3 1 3 "],
    ["persist(StorageLevel.MEMORY_ONLY_2)", "0 1 2 3 "],
    ["checkpoint()", "0 1 2 3 0 1 2 3 "],
  ])(
    "after %s recomputes only what has no copy left",
    async (keep, computed) => {
      const source = `sc.setCheckpointDir("c"); const r = sc.range(0, 4, 1, 4).map((n) => println(n)); r.${keep}; r.count(); r.count();`;
      const { output } = await runInline(source, {
        kills: [kill(2, keep === "checkpoint()" ? 8 : 4)],
      });
      expect(output.replaceAll("\n", " ")).toBe(computed);
    },
  );

  test("is fatal to a local checkpoint", async () => {
    const { problem } = await runInline(
      `const r = sc.range(0, 4, 1, 2).localCheckpoint(); r.count(); r.count(); r.count();`,
      { kills: [kill(2, 4)] },
    );
    expect(problem.message).toContain("Checkpoint block rdd_1_1 not found");
  });

  test("counts a rerun map task twice in an accumulator, and sends a broadcast again", async () => {
    const source = `const seen = sc.longAccumulator(), one = sc.broadcast(1);
      sc.range(0, 4, 1, 4).map((n) => { seen.add(one.value); return [n, n]; }).groupByKey(1).count(); println(seen.value);`;
    const { output, trace } = await runInline(source, { kills: [kill(1, 4)] });
    expect(output).toBe("6\n");
    expect(
      trace.events.map(({ type, executor }) => `${type} ${executor}`),
    ).toEqual([
      "broadcastSent 1",
      "broadcastSent 2",
      "executorLost 1",
      "broadcastSent 1",
    ]);
  });

  test("keeps the files that the run has saved readable", async () => {
    const { output } = await runInline(
      `sc.range(0, 4).saveAsTextFile("out"); const r = sc.textFile("out"); r.count(); println(r.collect());`,
      { kills: [kill(1, 4), kill(2, 4)] },
    );
    expect(output).toBe("[0, 1, 2, 3]\n");
  });

  test("cannot be hidden by a task that catches the fetch failure", async () => {
    const source = `${counts} println(counts.coalesce(1).mapPartitions((part) => { try { return [...part]; } catch { return []; } }).count());`;
    expect((await runInline(source, { kills: [kill(1, 4)] })).output).toBe(
      "2\n",
    );
  });

  test("four times in a row is survived, with a note that Spark would give up", async () => {
    const { output, trace } = await runInline(
      `${counts}\nprintln(counts.count());`,
      { executors: 1, kills: [4, 8, 12, 16].map((after) => kill(1, after)) },
    );
    expect(output).toBe("2\n");
    expect(trace.notes).toMatchObject([
      {
        position: { line: 2 },
        text: expect.stringContaining("Spark would abort the job here"),
      },
    ]);
  });
});

test("what ran beside a failed task leaves no cached block, print or count behind", async () => {
  const { output } = await runInline(`const seen = sc.longAccumulator();
    const r = sc.range(0, 4, 1, 4).map((n) => { println(n); seen.add(1); return n; }).cache();
    try { r.foreach((n) => { if (n === 1) throw new Error("no"); }); } catch { println("seen " + seen.value); }
    r.count();`);
  expect(output).toBe("0\n1\nseen 1\n2\n3\n");
});

test("a finish order changes how results merge, but not where elements are", async () => {
  const source = `const r = sc.parallelize("abcdef", 6), all = sc.collectionAccumulator();
    println(r.collect().join("")); println(r.map((s) => (all.add(s), s)).reduce((a, b) => a + b)); println(all.value.join(""));`;
  const runs = await Promise.all(
    [undefined, 1, 1, 2].map((finishOrder) =>
      runInline(source, { finishOrder }),
    ),
  );
  const [plain, first, again, second] = runs.map(({ output }) =>
    output.trim().split("\n"),
  );

  expect(plain).toEqual(["abcdef", "abcdef", "abcdef"]);
  const merged = runs[1].trace.stages[1].finishOrder
    .map((partition) => "abcdef"[partition])
    .join("");
  expect(first).toEqual(["abcdef", merged, merged]);
  expect(again).toEqual(first);
  expect(new Set([plain[1], first[1], second[1]]).size).toBe(3);
});
