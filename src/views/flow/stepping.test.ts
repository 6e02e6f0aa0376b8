import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { pipeline } from "../../engine/pipelines.fixture";
import { EXAMPLES } from "../../project/examples";
import { addsAgain } from "../../trace/repeated-updates";
import { clockOf } from "./position";
import { hasReturned, outputToCome, splitOutput } from "./printing";
import { mergingsOf } from "./returns";
import { sceneOf, stepAt } from "./scene";
import { words } from "./scene.fixture";
import { GRAINS } from "./schedule";
import {
  lineAt,
  sameStop,
  stopAfter,
  stopAt,
  stopBefore,
  stopsOf,
} from "./stops";

vi.setConfig({ hookTimeout: 120_000 });

const example = (title) => EXAMPLES.find((each) => each.title === title).code;

async function play(source, grain, settings) {
  const { trace, output } = await runInline(source, settings);
  const scenes = trace.jobs.map((job) => sceneOf(trace, job, undefined, grain));
  return { trace, output, scenes };
}

/** What the narration says at each stop. */
const told = (scene) =>
  stopsOf(scene).map((time) => words(scene.steps[stepAt(scene, time)]));

const printedAt = (scene, output, time) =>
  splitOutput(output, 0, outputToCome(scene)(time))
    .flatMap(({ text, isToCome }) => (isToCome ? [] : text))
    .join("");

const run = fc.record({
  pipeline,
  kills: fc.array(
    fc.record({
      executor: fc.integer({ min: 1, max: 3 }),
      after: fc.integer({ min: 0, max: 12 }),
    }),
    { maxLength: 2 },
  ),
});

/** Each job's scenes, by grain. The pipelines print as they go, and run twice. */
const jobs = [];

beforeAll(async () => {
  for (const { pipeline, kills } of fc.sample(run, { seed: 1, numRuns: 30 })) {
    const source = `println("first"); ${pipeline.source}
      r.map((row) => (println(row), row)).foreach(println); println("last");`;
    const { trace, output, problem } = await runInline(source, {
      executors: 3,
      kills,
    });
    expect(problem).toBeUndefined();
    for (const job of trace.jobs.filter(({ stages }) => stages.length > 0)) {
      const scenes = GRAINS.map((grain) => [
        grain,
        sceneOf(trace, job, undefined, grain),
      ]);
      jobs.push([Object.fromEntries(scenes), output]);
    }
  }
});

function forEveryJob(check) {
  for (const [scenes, output] of jobs) check(scenes, output);
}

test("stepping back retraces stepping on, and at every stop all is still", () =>
  forEveryJob((scenes) => {
    for (const scene of Object.values(scenes)) {
      const stops = stopsOf(scene);
      const { flights, chips, deliveries } = scene.schedule;
      const moving = [...flights, ...chips.values(), ...deliveries];
      expect(stops.map((time) => stopAfter(scene, time))).toEqual([
        ...stops.slice(1),
        undefined,
      ]);
      expect(stops.map((time) => stopBefore(scene, time))).toEqual([
        undefined,
        ...stops.slice(0, -1),
      ]);
      expect(stops.map((time) => stopAt(scene, time))).toEqual([
        ...stops.keys(),
      ]);
      const isMoving = (time) =>
        moving.some(
          ({ start, end, until = end }) => time > start && time < until,
        );
      expect(stops.filter(isMoving)).toEqual([]);
      expect(told(scene).join("\n")).not.toMatch(/undefined|NaN|Infinity/);
    }
  }));

test("every grain draws the same chips, and ends the tasks in the record's order", () =>
  forEveryJob((scenes) => {
    const ids = ({ schedule }) =>
      [...schedule.chips.keys()].map(({ element }) => element.id).sort();
    for (const scene of [scenes.task, scenes.element]) {
      const { chips, tasks, duration } = scene.schedule;
      expect(ids(scene)).toEqual(ids(scenes.stage));
      const clock = clockOf(scene);
      expect(clock(duration)).toEqual(scene.flow.extent.end);
      for (const [task, { end }] of tasks)
        expect(scene.trace.tasks[clock(end).tasks - 1]).toBe(task);
      const isEarly = ([chip, { end }]) =>
        chip.sources.some((source) => chips.get(source.chip)?.end > end);
      expect([...chips].some(isEarly)).toBe(false);
    }
  }));

test("a step takes one task at the grain of a task, and one element's way at that of an element", () =>
  forEveryJob(({ task, element }) => {
    const madeInEachStep = (scene) =>
      stopsOf(scene).map((stop, index, stops) =>
        [...scene.schedule.chips]
          .filter(([, { end }]) => end > stops[index - 1] && end <= stop)
          .map(([chip]) => chip),
      );
    for (const made of madeInEachStep(task))
      expect(new Set(made.map(({ box }) => box.task)).size).toBeLessThan(2);
    const followsOn = (chip, index, made) =>
      index === 0 ||
      (chip.sources.length === 1 && chip.sources[0].chip === made[index - 1]);
    for (const made of madeInEachStep(element))
      expect(made.every(followsOn)).toBe(true);
  }));

test("a change of grain lands on a stop, and undoes no task", () =>
  forEveryJob((scenes) => {
    for (const from of Object.values(scenes)) {
      for (const to of Object.values(scenes)) {
        const [before, after] = [clockOf(from), clockOf(to)];
        for (const time of stopsOf(from).filter(
          (_, index) => index % 5 === 1,
        )) {
          const same = sameStop(from, time, to);
          expect(stopsOf(to).includes(same)).toBe(true);
          expect(after(same).tasks).toBeGreaterThanOrEqual(before(time).tasks);
        }
      }
    }
  }));

test("output only grows, and has all of a task's once that has ended, and none before it starts", () =>
  forEveryJob((scenes, output) => {
    for (const scene of Object.values(scenes)) {
      const rangesAt = outputToCome(scene);
      const toCome = (time, [from, to]) =>
        rangesAt(time).reduce(
          (sum, [start, end]) =>
            sum + Math.max(0, Math.min(end, to) - Math.max(start, from)),
          0,
        );
      const left = stopsOf(scene).map((time) =>
        toCome(time, [0, output.length]),
      );
      expect(left).toEqual(left.toSorted((a, b) => b - a));
      for (const [{ output: own }, { start, end }] of scene.schedule.tasks) {
        expect(toCome(start, own)).toBe(own[1] - own[0]);
        expect(toCome(end, own)).toBe(0);
      }
    }
  }));

test("an element goes through the whole stage before the next, and the code line goes with it", async () => {
  const [scene] = (await play(example("Word count").ts, "element")).scenes;
  expect(told(scene).slice(1, 3)).toEqual([
    "Stage 0, p0, on executor 1. sun rain sun is read, flatMap makes sun, then map makes (sun,1). The next element has not been read yet: that is pipelining.",
    "Stage 0, p0, on executor 1. flatMap makes rain from sun rain sun, then map makes (rain,1).",
  ]);
  const lines = scene.steps[1].move.chips.map((chip) =>
    lineAt(scene, scene.schedule.chips.get(chip).start),
  );
  expect(lines).toEqual([1, 7, 9]);
  expect(lineAt(scene, 0)).toBe(13);
});

test("each print comes with its element, and the driver's between the jobs", async () => {
  const { scenes, output, trace } = await play(
    `println("a");
     sc.parallelize(["1 2", "3"], 2).flatMap((s) => s.split(" "))
       .filter((n) => (println("f" + n), n !== "2")).foreach((n) => println("e" + n));
     println("b"); sc.parallelize([1], 1).count(); println("c");`,
    "element",
  );
  const seen = (scene) =>
    stopsOf(scene).map((time) =>
      printedAt(scene, output, time).replaceAll("\n", ""),
    );
  expect(seen(scenes[0])).toEqual([
    "a",
    "af1e1",
    "af1e1f2",
    "af1e1f2f3e3",
    "af1e1f2f3e3b",
  ]);
  expect(seen(scenes[1]).slice(-2)).toEqual(["af1e1f2f3e3b", "af1e1f2f3e3bc"]);
  const returned = (scene, time) =>
    trace.actions.map(({ call }) => hasReturned(scene, time, call));
  expect(returned(scenes[0], 0)).toEqual([false, false]);
  expect(returned(scenes[0], scenes[0].schedule.duration)).toEqual([
    true,
    false,
  ]);
  expect(returned(scenes[1], scenes[1].schedule.duration)).toEqual([
    true,
    true,
  ]);
});

test.each(["ts", "scala"])(
  "in %s, a fold shows each use of its zero, and its function used again on the driver",
  async (language) => {
    const source = example("Fold and its zero")[language];
    const { scenes, trace } = await play(source, "task", { language });
    const sums = (job) =>
      mergingsOf(job).map(
        ({ before, part, total }) => `${before},${part}=${total}`,
      );
    expect(trace.jobs.map(sums)).toEqual([
      ["5,6=11", "11,10=21", "21,14=35"],
      ["0,4=16", "16,9=97"],
      ["0,4=4", "4,9=13"],
    ]);
    expect(told(scenes[1]).at(-2)).toContain(
      "The driver has 16, and the tasks’ own function makes 97",
    );
  },
);

const N = `const n = sc.parallelize([1, 2, 3, 4], 2); const add = (a, b) => a + b;`;

test.each([
  [
    "sc.parallelize([1], 2).fold(5, add)",
    "task",
    "Its part is just the zero value, 5.",
  ],
  ["sc.parallelize([1], 2).fold(5, add)", "stage", "is used 3 times"],
  [
    "sc.parallelize([1], 2).reduce(add)",
    "task",
    "p0 is empty, so it has no part.",
  ],
  ["n.count()", "stage", "one value, not its elements: 2 and 2."],
  ["n.take(1)", "stage", "p0 sends 1, and has read no further."],
  ["n.keyBy((x) => x).reduceByKeyLocally(add)", "stage", /order\.$/m],
  ["n.saveAsTextFile('a')", "task", "p1 is now the file part-00001."],
  [
    "n.keyBy((x) => x % 2).foldByKey(9, add).count()",
    "stage",
    "each key in a task: 4 times",
  ],
  [
    "n.keyBy(() => 0).foldByKey(9, add).count()",
    "element",
    "From the zero value 9, (0,1) and (0,2) become (0,12)",
  ],
  [
    "n.filter((x) => x > 1).count()",
    "element",
    "1 is read, then filter drops it.",
  ],
  ["n.cache().count(); n.count()", "element", "1 is read from the cache."],
  ["n.foreachPartition(() => {})", "task", "The task reads nothing."],
  [
    "let c = 0; n.foreach((x) => { c += x; })",
    "stage",
    "(3 and 7) are thrown away, so the driver’s stays 0.",
  ],
  [
    "const d = n.distinct(); d.count(); d.count()",
    "stage",
    "job 0 wrote its shuffle files",
  ],
  ["n.distinct().distinct().take(9)", "stage", "it only feeds stage"],
  ["n.sortBy((x) => x)", "stage", "Job 0 starts. sortBy is no action"],
  ["sc.range(0, 1000, 1, 200).count()", "task", "197 more tasks"],
])("%s, by %s, is told as: %s", async (line, grain, sentence) => {
  const { scenes } = await play(`${N} ${line};`, grain);
  expect(scenes.flatMap(told).join("\n")).toMatch(sentence);
});

const SEEN = `${N} const seen = sc.longAccumulator();
  const counting = n.map((x) => (seen.add(1), x));`;

test.each([
  ["counting.count(); counting.count();", [false, false, true, true]],
  [
    "counting.cache().count(); counting.foreach(() => seen.add(1));",
    [false, false, false, false],
  ],
  [
    "n.foreach(() => seen.add(1)); n.foreach(() => seen.add(1));",
    [false, false, false, false],
  ],
  ["counting.first(); counting.count();", [false, true, false]],
])(
  "an update is flagged only where a partition is computed again: %s",
  async (lines, flags) => {
    const { trace } = await runInline(SEEN + lines);
    const [{ id }] = trace.accumulators;
    expect(trace.tasks.map((task) => addsAgain(trace, task, id))).toEqual(
      flags,
    );
  },
);
