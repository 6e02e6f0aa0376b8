import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { pipeline } from "../../engine/pipelines.fixture";
import { EXAMPLES } from "../../project/examples";
import { accumulatorsAt, executorsAt } from "../../trace/cluster-state";
import { jobShowing, lossBy, succeededBy } from "../../trace/moment";
import { expectTidyLineage } from "../lineage/lineage.fixture";
import { skipOf } from "../reasons/why-skipped";
import { lanesOf } from "./lanes";
import { layOut } from "./layout";
import { shufflesOf, slotsOf } from "./model";
import { tenure } from "./phases";
import { clockOf } from "./position";
import { sceneOf } from "./scene";
import { expectTidy, ROOM, words } from "./scene.fixture";

vi.setConfig({ testTimeout: 300_000 });

const KEEPING = [
  "",
  "",
  "r.cache();",
  "r.cache().count();",
  "r.persist(StorageLevel.MEMORY_AND_DISK).count();",
  "r.persist(StorageLevel.MEMORY_ONLY_2).take(1);",
  "r.persist(StorageLevel.DISK_ONLY);",
  "r.cache().count(); r.unpersist();",
  "r.checkpoint(); r.count();",
  "r.count();",
  "r = r.map((row) => { seen.add(shared.value); return row; });",
];

const troubledRun = fc
  .record({
    pipeline,
    keeping: fc.array(fc.constantFrom(...KEEPING), {
      minLength: 6,
      maxLength: 6,
    }),
    kills: fc.array(
      fc.record({
        executor: fc.integer({ min: 1, max: 3 }),
        after: fc.integer({ min: 0, max: 24 }),
      }),
      { maxLength: 3 },
    ),
    memory: fc.constantFrom(undefined, 300, 1500),
    finishOrder: fc.constantFrom(undefined, 1),
  })
  .map(({ pipeline: { source }, keeping, ...settings }) => {
    // A map between two persists keeps them from falling on one RDD.
    const lines = source
      .split("\n")
      .map((line, i, all) =>
        i < all.length - 1 && keeping[i]
          ? `${line} r = r.mapValues((v) => v); ${keeping[i]}`
          : line,
      );
    const opening = `sc.setCheckpointDir("c"); const seen = sc.longAccumulator(); const shared = sc.broadcast(1);`;
    return [[opening, ...lines].join("\n"), { executors: 3, ...settings }];
  });

function forEveryRun(seed, check) {
  const property = fc.asyncProperty(troubledRun, async ([source, settings]) => {
    const { trace, problem } = await runInline(source, settings);
    expect(problem).toBeUndefined();
    check(
      trace,
      trace.jobs.flatMap((job) => sceneOf(trace, job) ?? []),
      settings,
    );
  });
  return fc.assert(property, { seed, numRuns: 80 });
}

async function scenesOf(source, settings) {
  const { trace } = await runInline(source, settings);
  return trace.jobs.map((job) => sceneOf(trace, job));
}

const story = ({ steps }) => steps.map(words).join("\n");
const boxesOf = ({ flow }, title) =>
  flow.stages
    .flatMap((stage) => stage.columns)
    .find((column) => column.title === title).boxes;
const told = (scene, title) =>
  boxesOf(scene, title).map(({ label, notes }) =>
    [label, ...notes.map(({ text }) => text)].join(", "),
  );

test("with kills, caches and checkpoints, every task is drawn and nothing overlaps", () =>
  forEveryRun(1, (trace, scenes) => {
    expect(
      scenes.flatMap(({ schedule }) => [...schedule.tasks.keys()]),
    ).toEqual(trace.tasks);
    for (const scene of scenes) {
      const { flow, schedule, steps } = scene;
      expectTidy(scene);
      const { routes } = layOut(flow, ROOM);
      expect(
        [...routes.values()]
          .flatMap(({ points }) => points.flat())
          .every(Number.isFinite),
      ).toBe(true);
      const lanes = lanesOf(scene);
      for (const [task, { start, end }] of schedule.tasks) {
        const stage = flow.stages.find(
          ({ record, filesOnly }) => record.id === task.stage && !filesOnly,
        );
        const { boxes, rest } = stage.columns.at(-1);
        expect(
          boxes.some((box) => box.task === task) || rest?.groups.length === 1,
        ).toBe(true);
        expect(
          lanes[task.executor - 1].some(
            (bar) => bar.start <= start && end <= bar.end,
          ),
        ).toBe(true);
      }
      for (const stage of flow.stages) {
        for (const slot of stage.columns.flatMap(slotsOf))
          expect(
            slot
              .map((box) => tenure(schedule, box, slot))
              .every(({ start, end }) => start < end),
          ).toBe(true);
        if (stage.filesOnly) continue;
        const fetched = stage.tasks
          .flatMap((task) => task.partitions)
          .flatMap(({ fetches }) => fetches);
        const sum = (items) =>
          items.reduce((total, { records }) => total + records, 0);
        expect(sum(shufflesOf(stage).flatMap((edge) => edge.ribbons))).toBe(
          sum(fetched),
        );
      }
      const starts = steps.map(({ start }) => start);
      expect(starts).toEqual(starts.toSorted((a, b) => a - b));
      expect(story(scene)).not.toMatch(/undefined|NaN/);
    }
    expectTidyLineage(trace);
  }));

test("a task reads only what the executors are shown to hold as it ends", () =>
  forEveryRun(2, (trace, scenes, { memory = Infinity }) => {
    for (const scene of scenes) {
      const clock = clockOf(scene);
      expect(clock(scene.schedule.duration)).toEqual(scene.flow.extent.end);
      for (const [task, { end }] of scene.schedule.tasks) {
        expect(trace.tasks[clock(end).tasks - 1]).toBe(task);
        const states = executorsAt(trace, clock(end - 1e-9));
        const held = states.flatMap(({ outputs }) =>
          outputs.map(({ id }) => id),
        );
        for (const { fetches, source, rdd, index } of task.partitions) {
          expect(held).toEqual(
            expect.arrayContaining(fetches.map(({ mapTask }) => mapTask)),
          );
          const isOwnWork = task.partitions.some(
            (other) => other.rdd === rdd && !other.source,
          );
          if (
            !source?.executor ||
            isOwnWork ||
            (source.place === "remote" && memory < Infinity)
          )
            continue;
          expect(states[source.executor - 1].blocks).toContainEqual(
            expect.objectContaining({ rdd, partition: index }),
          );
        }
        for (const { blocks } of states) {
          const inMemory = blocks.filter(({ place }) => place === "memory");
          expect(
            inMemory.reduce((total, { bytes }) => total + bytes, 0),
          ).toBeLessThanOrEqual(memory);
        }
      }
    }
  }));

test("each kill is shown once, at a time from which the same kill would be made", () =>
  forEveryRun(3, (trace, scenes, { kills }) => {
    const shown = scenes.flatMap(({ schedule }) =>
      schedule.episodes.filter(({ kind }) => kind === "loss"),
    );
    expect(shown.map(({ event }) => event)).toEqual(
      trace.events.filter(({ type }) => type === "executorLost"),
    );
    for (const kill of kills.filter(
      ({ after }) => after <= succeededBy(trace, Infinity),
    )) {
      const loss = lossBy(trace, kill);
      const scene = scenes.find(
        ({ flow }) => flow.job.id === jobShowing(trace, loss),
      );
      const moment = clockOf(scene)(scene.schedule.events.get(loss));
      expect(succeededBy(trace, moment.tasks)).toBe(kill.after);
      expect(executorsAt(trace, moment)[kill.executor - 1]).toMatchObject({
        blocks: [],
        outputs: [],
        broadcasts: [],
      });
    }
  }));

test("a lost map output is one chain run again, after a fetch failure", async () => {
  const { code, settings } = EXAMPLES.find(
    (example) => example.settings?.kills,
  );
  const [scene] = await scenesOf(code.ts, settings);
  expect(told(scene, "combine")).toEqual([
    "p0 buckets",
    "p1 buckets, ✕ files lost",
    "p1 buckets, ran again",
    "p2 buckets",
  ]);
  expect(scene.steps.map(({ name }) => name)).toEqual([
    "start",
    "stage 0",
    "map-side combine",
    "executor lost",
    "stage 1",
    "fetch failure",
    "recovery",
    "stage 1 goes on",
    "results",
    "done",
  ]);
  expect(story(scene)).toContain(
    "Lost with it: the shuffle files that p1 wrote for reduceByKey.",
  );
  expect(story(scene)).toContain("Stage 0 runs p1 again. That is narrow");
  expect(story(scene)).toContain("The files of p0 and p2 survived");
});

const CACHED = `const r = sc.parallelize([1, 2, 3, 4], 2).map((n) => n * 2).cache(); r.count(); r.collect();`;

test("a cached partition's ancestors are not run, and a lost one's are", async () => {
  const [first, second] = await scenesOf(CACHED, {
    kills: [{ executor: 2, after: 2 }],
  });
  expect(told(first, "map")).toEqual([
    "p0, kept in memory",
    "p1, kept in memory",
  ]);
  expect(told(second, "parallelize")).toEqual([
    "p0, not run",
    "p1, recomputed",
  ]);
  expect(told(second, "map")).toEqual([
    "p0, from memory",
    "p1, ✕ block was lost, kept in memory",
  ]);
  expect(story(second)).toContain("Lost with it: the cached p1 of r.");
});

test("a block that found no room says so, in both jobs", async () => {
  const [first, second] = await scenesOf(CACHED, { memory: 1 });
  expect(told(first, "map")[0]).toBe("p0, no room to keep");
  expect(story(second)).toContain("never kept, for lack of room");
});

test("an RDD has its level only in the jobs after it was persisted", async () => {
  const scenes = await scenesOf(
    `const r = sc.parallelize([1]); r.count(); r.cache().count();`,
  );
  expect(scenes.map(({ flow }) => flow.root.columns[0].mark)).toEqual([
    undefined,
    "MEMORY_ONLY",
  ]);
});

test("a stage that a cache spared says so", async () => {
  const [, { flow, trace }] = await scenesOf(
    `const r = sc.parallelize([1, 1]).distinct().cache(); r.count(); r.count();`,
  );
  expect(flow.stages[0].isSpared).toBe(true);
  expect(skipOf(trace, flow.job.stages[0]).cause).toBe("cache");
});

test("a checkpoint has a job of its own, and cuts the lineage", async () => {
  const [first, saving, later] = await scenesOf(
    `sc.setCheckpointDir("c"); const r = sc.parallelize([1, 1]).distinct(); r.checkpoint(); r.count(); r.collect();`,
  );
  expect(story(first)).toContain("count gave the driver 1");
  expect(story(saving)).toContain("to checkpoint r");
  expect(
    later.flow.stages.flatMap(({ columns }) => columns.map(({ mark }) => mark)),
  ).toEqual(["lineage cut here"]);
});

test("a failed attempt is tried again, and adds nothing to an accumulator", async () => {
  const [scene] = await scenesOf(`{
    const sc = new SparkContext(new SparkConf().setMaster("local[2,3]").setAppName("a"));
    const seen = sc.longAccumulator();
    sc.parallelize([1, 2], 2).foreach((n) => {
      seen.add(n);
      if (n === 2 && TaskContext.get().attemptNumber() === 0) throw new Error("no");
    });
  }`);
  expect(told(scene, "parallelize")).toEqual([
    "p0, seen + 1",
    "p1, ✕ failed",
    "p1, attempt 2, seen + 2",
  ]);
  const values = scene.schedule.deliveries.map(
    ({ end }) => accumulatorsAt(scene.trace, clockOf(scene)(end))[0].value,
  );
  expect(values).toEqual(["1", "3"]);
});

test("a lost local checkpoint ends the job", async () => {
  const scenes = await scenesOf(
    `const r = sc.parallelize([1, 2]).localCheckpoint(); r.count(); r.count(); r.count();`,
    { kills: [{ executor: 1, after: 4 }] },
  );
  expectTidy(scenes[2]);
  expect(story(scenes[2])).toMatch(/the cached p0 of r.*Job 2 failed/s);
});

test("results reach the driver in the finish order", async () => {
  const [scene] = await scenesOf(
    `sc.parallelize(["0", "1", "2", "3"], 4).reduce((a, b) => a + b);`,
    { finishOrder: 1 },
  );
  const order = scene.schedule.deliveries
    .map(({ task }) => task.partition)
    .join("");
  expect(order).not.toBe("0123");
  expect(scene.trace.actions[0].result.value).toBe(order);
});

test("a broadcast goes once to each executor, and again to a replacement", async () => {
  const [scene] = await scenesOf(
    `const b = sc.broadcast(1); sc.parallelize([1, 2, 3, 4], 4).map((n) => n + b.value).count();`,
    { kills: [{ executor: 1, after: 2 }] },
  );
  expect(story(scene).match(/is sent to [^.]*/g)).toEqual([
    "is sent to executors 1 and 2",
    "is sent to executor 1",
  ]);
});

test("a block that one task stores and reads again has not moved to disk", async () => {
  const { trace } = await runInline(`
    const kept = sc.parallelize([["a", 1]], 1).groupByKey().cache();
    kept.join(kept.mapValues(() => 1)).count();`);
  const notes = sceneOf(trace, trace.jobs[0])
    .flow.stages.flatMap(({ columns }) => columns)
    .flatMap(({ boxes }) => boxes)
    .flatMap((box) => box.notes.map(({ text }) => text));
  expect(notes.toSorted()).toEqual(["from memory", "kept in memory"]);
});
