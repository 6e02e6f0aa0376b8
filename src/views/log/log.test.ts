import fc from "fast-check";
import { expect, test } from "vitest";
import {
  application,
  jobEnd,
  jobStart,
  ran,
  rdd,
  read,
  stage,
  submitted,
  taskEnd,
} from "../../spark/event-log/log.fixture";
import { skewsIn } from "../../trace/logged-skew";
import { right } from "../geometry";
import { cardOf, frameLabel } from "../lineage/labels";
import { lineageOf } from "../lineage/graph";
import { formatBytes } from "../wording";
import { exchangesOf } from "./exchanges";
import { layOutFlow } from "./flow-layout";
import { barsOf, lanesOf, taskAt, wholeSpan } from "./lanes";
import { describeMoment } from "./moment";
import { cardsOf } from "./stage-cards";
import { aboutStage, formatDuration } from "./wording";

test("times and sizes have three figures, and never round up into the wrong unit", () => {
  expect(
    [0, 999, 1250, 59_990, 200_000, 3_599_900, 7_500_000].map(formatDuration),
  ).toEqual([
    "0 ms",
    "999 ms",
    "1.25 s",
    "1 min",
    "3 min 20 s",
    "1 h",
    "2 h 5 min",
  ]);
  expect([9999, 12_345, 999_999, 1.5e9, 2e12].map(formatBytes)).toEqual([
    "9,999 B",
    "12.3 kB",
    "1 MB",
    "1.5 GB",
    "2 TB",
  ]);
});

test("the lineage shows Spark's ids, and nothing of what was computed", async () => {
  const only = stage(40, [rdd(71)]);
  const trace = await read(
    application(jobStart(12, [only]), ...ran(only), jobEnd(12)),
  );
  expect(lineageOf(trace).nodes.map((node) => cardOf(trace, node))).toEqual([
    {
      title: "map",
      lines: ["MapPartitionsRDD[71]", "2 partitions · Test.scala:72"],
      marks: [],
    },
    { title: "Job 12 · count", lines: ["1 stage · 2 tasks"], marks: [] },
  ]);
  expect(frameLabel(trace, 0).title).toBe("Stage 40");
});

test("any job's stages are laid out apart, each that ran once in full, with ribbons only between neighbours", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(fc.nat(), { maxLength: 3 }), {
        minLength: 1,
        maxLength: 12,
      }),
      async (picks) => {
        const stages = picks.map((some, id) => {
          const parents =
            id === 0
              ? []
              : [...new Set([id - 1, ...some.map((pick) => pick % id)])];
          return stage(id, [rdd(id, parents)], parents);
        });
        const trace = await read(
          application(
            jobStart(0, stages),
            ...stages.flatMap((each) => ran(each, [1, 2])),
            jobEnd(0),
          ),
        );
        const { cards, ribbons, width, height } = layOutFlow(
          cardsOf(trace, trace.jobs[0])!.root,
        );
        const full = cards
          .filter(({ card }) => !card.isStub)
          .map(({ card }) => card.stage.id);
        expect(full.sort((a, b) => a - b)).toEqual([...stages.keys()]);
        expect(ribbons).toHaveLength(exchangesOf(trace, trace.jobs[0]).length);
        const rects = cards.map(({ rect }) => rect);
        const misplaced = rects.filter(
          (a) =>
            a.x < 0 ||
            a.y < 0 ||
            right(a) > width ||
            a.y + a.height > height ||
            rects.some(
              (b) =>
                a !== b &&
                a.x === b.x &&
                a.y < b.y + b.height &&
                b.y < a.y + a.height,
            ) ||
            ribbons.some(({ from, to }) => from[0] < right(a) && a.x < to[0]),
        );
        expect(misplaced).toEqual([]);
      },
    ),
    { seed: 8, numRuns: 60 },
  );
});

test("a job of hundreds of stages draws those nearest its result, and counts the rest", async () => {
  const stages = Array.from({ length: 300 }, (_, id) =>
    stage(id, [rdd(id)], id ? [id - 1] : []),
  );
  const trace = await read(
    application(
      jobStart(0, stages),
      ...stages.flatMap((each) => ran(each)),
      jobEnd(0),
    ),
  );
  const { root, hidden } = cardsOf(trace, trace.jobs[0])!;
  expect(layOutFlow(root).cards.length + hidden).toBe(300);
  expect(hidden).toBeGreaterThan(0);
});

test("a skipped stage is not said to have a writer when two could be it", async () => {
  const [first, second, third] = [0, 1, 2].map((id) => stage(id, [rdd(0)]));
  const mapJob = (id: number, map: typeof first) => [
    jobStart(id, [map]),
    submitted(map),
    { ...taskEnd(map, id, 0), "Task Type": "ShuffleMapTask" },
    jobEnd(id),
  ];
  const reader = stage(3, [rdd(1, [0])], [2]);
  const last = [jobStart(2, [third, reader]), ...ran(reader), jobEnd(2)];
  const about = async (...jobs: object[]) => {
    const trace = await read(application(...jobs, ...last));
    return aboutStage(trace, trace.stages.at(-2)!);
  };
  expect(await about(...mapJob(0, first))).toContain(
    "job 0 had written its shuffle files already",
  );
  expect(await about(...mapJob(0, first), ...mapJob(1, second))).toContain(
    "The log does not say which",
  );
});

test.each([
  ["one hot partition", "ShuffledRDD", 4, [90, 3, 4, 3], 1],
  ["even partitions", "ShuffledRDD", 4, [30, 20, 25, 25], 0],
  ["a take that read two partitions of four", "ShuffledRDD", 4, [90, 3], 0],
  [
    "a union whose other side has no shuffle",
    "UnionRDD",
    8,
    [0, 0, 0, 0, 0, 0, 50, 50],
    0,
  ],
])(
  "skew is judged by records read: %s",
  async (_, Name, partitions, counts, found) => {
    const reader = stage(
      0,
      [rdd(0, [], { Name, "Number of Partitions": partitions })],
      [],
      { "Number of Tasks": counts.length },
    );
    const trace = await read(
      application(
        jobStart(0, [reader]),
        ...ran(reader, counts, "read"),
        jobEnd(0),
      ),
    );
    expect(skewsIn(trace)).toHaveLength(found);
  },
);

test("lanes go by executor name, put overlapping tasks in rows, and merge what is too thin to see", async () => {
  const only = stage(0, [rdd(0)]);
  const task = (id: number, executor: string, start: number, end: number) =>
    taskEnd(only, id, id, {
      info: {
        "Executor ID": executor,
        "Launch Time": 1.7e12 + start,
        "Finish Time": 1.7e12 + end,
      },
    });
  const many = Array.from({ length: 5000 }, (_, at) =>
    task(at + 3, "driver", at, at + 1),
  );
  const trace = await read(
    application(
      jobStart(0, [only]),
      task(0, "10", 0, 600),
      task(1, "10", 300, 900),
      task(2, "9", 0, 100),
      ...many,
    ),
  );
  const span = wholeSpan(trace);
  const [nine, ten, driver] = lanesOf(trace, span);
  expect(
    [nine, ten].map(({ rows }) => rows.map((row) => row.map(({ id }) => id))),
  ).toEqual([[[2]], [[0], [1]]]);
  expect(barsOf(ten.rows[1], span, 900)).toMatchObject([
    { x: 30, width: 60, task: { id: 1 } },
  ]);
  expect(barsOf(driver.rows[0], span, 900).length).toBeLessThan(900);
  expect([
    taskAt(ten.rows[1], 290, 20)?.id,
    taskAt(ten.rows[1], 200, 20),
  ]).toEqual([1, undefined]);
  expect(describeMoment(trace, span, 450)).toBe(
    "At 450 ms, 3 tasks of stage 0 are running. 451 of 5,003 have ended.",
  );
});
