import { range, sum } from "d3-array";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runToEnd } from "../../cluster/run.fixture";
import { pipeline } from "../../engine/pipelines.fixture";
import { extentOf } from "../../trace/moment";
import { recordsWritten } from "../../trace/report";
import { shufflesOfJob } from "../../trace/shuffles";
import { balanceOf, columnRule, hashedKeys, mergeOf, partsOf } from "./account";
import { fitElements } from "./cell-text";
import { cellAmounts, fitGrid } from "./grid";
import { matrixAt } from "./matrix";

const ROOM = { width: 570, height: 150 };
const WORDS = `const pairs = sc.parallelize("sun rain sun fog wind rain sun fog wind wind".split(" "), 2).map((w) => [w, 1]);`;

/** Each shuffle of a job, with its matrix at the job's end or at another moment. */
function opened(trace, job = trace.jobs.at(-1)) {
  const { start, end } = extentOf(trace, job);
  return shufflesOfJob(trace, job).map((shuffle) => {
    const at = (now, running = []) =>
      matrixAt(trace, shuffle, { start, now: { ...end, ...now }, running });
    return { trace, shuffle, at, matrix: at({}) };
  });
}
const open = async (source, settings) =>
  opened((await runToEnd(source, settings)).trace);
const phases = (parts) => parts.map(({ phase }) => phase);

test("a word count is combined, written, fetched and merged", async () => {
  const [{ shuffle, matrix, at, trace }] = await open(
    `${WORDS} pairs.reduceByKey((a, b) => a + b, 3).collect();`,
  );
  expect(
    partsOf(shuffle, matrix, "records").map(({ figure }) => figure),
  ).toEqual(["10 → 8", "8 records", "4 between executors", "8 → 4"]);
  expect(matrix.columns.map(mergeOf)).toEqual(["4 → 2", "2 → 1", "2 → 1"]);
  expect(hashedKeys(matrix)).toMatchObject({
    isWhole: true,
    keys: [{ key: "sun", hash: 114252, reducer: 0 }, {}, {}, {}],
  });

  const writing = at({ tasks: 1 }, [trace.tasks[1]]);
  expect(phases(writing.rows)).toEqual(["written", "running"]);
  expect(balanceOf(writing, "records")).toBeUndefined();
  const reading = at({ tasks: 3 }, [trace.tasks[3]]);
  expect(phases(reading.columns)).toEqual(["merged", "fetching", "waiting"]);
});

test("a later job reads kept files, and not those behind them or behind a cache", async () => {
  const source = `${WORDS} const twice = pairs.groupByKey(3).keys().repartition(2);`;
  const shuffles = await open(`${source} twice.count(); twice.count();`);
  expect(shuffles.map(({ shuffle }) => shuffle.reader.call.method)).toEqual([
    "repartition",
  ]);
  expect(phases(shuffles[0].matrix.rows)).toEqual(["kept", "kept", "kept"]);
  expect(await open(`${source} twice.cache().count(); twice.count();`)).toEqual(
    [],
  );
});

test("lost output is lost until it has been written again", async () => {
  const [{ at, matrix, trace }] = await open(
    `${WORDS} pairs.groupByKey().count();`,
    {
      kills: [{ executor: 2, after: 2 }],
    },
  );
  const loss = trace.events.findIndex(({ type }) => type === "executorLost");
  expect(phases(at({ tasks: 2, events: loss }).rows)).toEqual([
    "written",
    "written",
  ]);
  expect(phases(at({ tasks: 2, events: loss + 1 }).rows)).toEqual([
    "written",
    "lost",
  ]);
  expect(phases(matrix.rows)).toEqual(["written", "written"]);
  expect(matrix.written.records).toBe(10);
});

test("a join's merge counts its other side, shuffled or not", async () => {
  const [, { matrix }] = await open(
    `${WORDS} pairs.reduceByKey((a, b) => a + b, 3).join(pairs).count();`,
  ).then((all) =>
    all.toSorted((a, b) => a.shuffle.reader.id - b.shuffle.reader.id),
  );
  expect(matrix.columns.map(mergeOf)).toEqual([
    "5 + 2 → 2",
    "2 + 1 → 1",
    "3 + 1 → 1",
  ]);
});

test("skew and empty partitions are told, and ranges are labelled", async () => {
  const [{ matrix }] = await open(
    `sc.parallelize([0, 4, 8, 1]).keyBy((n) => n).groupByKey(4).count();`,
  );
  expect(balanceOf(matrix, "records")).toBe(
    "The largest, p0, gets 3 records: 75% of all, and 3× an even share. p2 and p3 get nothing.",
  );
  const [{ shuffle }] = await open(
    `sc.range(1, 7).sortBy((n) => n, false, 3).count();`,
  );
  expect(range(3).map((reducer) => columnRule(shuffle, reducer))).toEqual([
    "key > 4",
    "2 < key ≤ 4",
    "key ≤ 2",
  ]);
});

test("rows, columns, cells and traffic all add up to what the tasks wrote", async () => {
  await fc.assert(
    fc.asyncProperty(pipeline, async ({ source }) => {
      const { trace } = await runToEnd(source);
      for (const { shuffle, matrix } of opened(trace)) {
        const { rows, columns, traffic } = matrix;
        const written = sum(
          trace.tasks.filter(
            ({ stage }) => trace.stages[stage].shuffle === shuffle.id,
          ),
          recordsWritten,
        );
        const grid = fitGrid(
          rows.length,
          columns.length,
          { width: 50, height: 0 },
          1,
        );
        expect([
          sum(rows, (row) => row.written.records),
          sum(columns, (column) => column.written.records),
          sum(columns, (column) => column.read),
          sum(cellAmounts(matrix, grid).flat(), (cell) => cell.records),
        ]).toEqual([written, written, written, written]);
        // A union with itself reads a shuffle twice.
        const fetched = traffic.local.records + traffic.remote.records;
        expect(fetched).toBeGreaterThanOrEqual(written);
        expect(fetched % Math.max(1, written)).toBe(0);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a grid of any size has each partition once, and fits its room's width", () => {
  const count = fc.oneof(
    fc.integer({ min: 1, max: 60 }),
    fc.integer({ min: 1, max: 10_000 }),
  );
  fc.assert(
    fc.property(count, count, (maps, reducers) => {
      const { rows, columns, cell, detail } = fitGrid(maps, reducers, ROOM, 3);
      const covered = (bins) =>
        bins.flatMap(([first, last]) => range(first, last + 1)).join();
      expect(covered(rows)).toBe(range(maps).join());
      expect(covered(columns)).toBe(range(reducers).join());
      expect(columns.length * cell.width).toBeLessThanOrEqual(ROOM.width);
      expect(rows.length).toBeLessThanOrEqual(16);
      if (detail !== "heat") expect(columns).toHaveLength(reducers);
    }),
    { seed: 1 },
  );
});

test("a cell says how many of its block's records it leaves out", () => {
  const elements = range(9).map(() => ({ text: "(sun,1)" }));
  const fitted = fitElements(
    { count: 1209, elements },
    { width: 180, height: 74 },
  );
  expect(fitted.elements).toHaveLength(3);
  expect(fitted.more).toBe("+1.21K");
});
