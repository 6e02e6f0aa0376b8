import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { report } from "../../trace/report";
import { findLogs } from "./find-logs";
import { LONGEST_LINE } from "./lines";
import {
  application,
  completed,
  event,
  jobEnd,
  jobStart,
  linesOf,
  ran,
  rdd,
  read,
  sourceOf,
  stage,
  submitted,
  taskEnd,
} from "./log.fixture";
import { readLog } from "./read";

const map = stage(0, [rdd(1, [0]), rdd(0)]);
const reduce = stage(1, [rdd(2, [1], { Name: "ShuffledRDD" })], [0]);
const JOB = [
  jobStart(0, [reduce, map]),
  ...ran(map, [3, 4]),
  ...ran(reduce, [5, 2], "read"),
  jobEnd(0),
];

test("the report keeps Spark's ids, however large the gaps", async () => {
  const far = stage(7_000_000, [rdd(2_000_000_000, [40]), rdd(40)]);
  const trace = await read(
    application(jobStart(900, [far]), ...ran(far), jobEnd(900)),
  );
  expect(trace.rdds).toHaveLength(2);
  expect(report(trace).jobs).toMatchObject([
    {
      id: 900,
      action: "count",
      stages: [{ id: 7_000_000, rdds: [40, 2_000_000_000] }],
    },
  ]);
});

test("unknown events and fields, blank lines, CRLF and a byte-order mark change nothing", async () => {
  const strangers = [
    { Event: "com.example.Own", x: [1] },
    event("FromSpark9"),
    { Event: "constructor" },
  ];
  const noisy = application(
    ...JOB.flatMap((each) => [{ Extra: 1, ...each }, ...strangers]),
  );
  expect(await read(`\ufeff${noisy.replaceAll("\n", "\r\n\r\n")}`)).toEqual(
    await read(application(...JOB)),
  );
});

test("a query plan that is too long to hold is passed over", async () => {
  const plan = {
    Event: "org.apache.spark.sql.execution.ui.SparkListenerSQLExecutionStart",
    plan: "x".repeat(LONGEST_LINE),
  };
  expect(await read(application(plan, ...JOB))).toEqual(
    await read(application(...JOB)),
  );
});

test("a damaged line in the middle is named, since passing over it would give wrong totals", async () => {
  const lines = application(...JOB).split("\n");
  await expect(
    read(lines.with(4, lines[4].slice(0, 50)).join("\n")),
  ).rejects.toThrow("line 5 is damaged: it is not JSON");
  await expect(
    read(
      lines
        .with(4, lines[4].replace('"Task ID":0', '"Task ID":"x"'))
        .join("\n"),
    ),
  ).rejects.toThrow(
    'line 5 is damaged: its SparkListenerTaskEnd has no proper "Task Info.Task ID"',
  );
  await expect(read(application() + application())).rejects.toThrow(
    "several applications",
  );
});

test("in a log that stops early, what was running is unfinished and what was to come never started", async () => {
  const started = { ...taskEnd(map, 1, 1), Event: "SparkListenerTaskStart" };
  const trace = await read(
    linesOf([
      jobStart(0, [map, reduce]),
      submitted(map),
      taskEnd(map, 0, 0),
      started,
    ]) + '{"Event":"Spa',
  );
  expect(trace.stages.map(({ status }) => status)).toEqual([
    "unfinished",
    "pending",
  ]);
  expect(trace.tasks.map(({ logged }) => logged.outcome)).toEqual([
    "done",
    "unfinished",
  ]);
  expect(trace.jobs[0].logged.end).toBeUndefined();
  expect(trace.log.caveats.join()).toMatch(/cut off.*stops before/);
});

test("a speculative copy wins, its original is killed, and a resubmission is no task", async () => {
  const trace = await read(
    application(
      jobStart(0, [map]),
      submitted(map),
      taskEnd(map, 0, 0, { written: 3 }),
      taskEnd(map, 0, 0, { written: 3, reason: { Reason: "Resubmitted" } }),
      taskEnd(map, 2, 1, {
        written: 4,
        info: { Speculative: true, Attempt: 1, "Executor ID": "17" },
      }),
      taskEnd(map, 1, 1, {
        reason: {
          Reason: "TaskKilled",
          "Kill Reason": "another attempt succeeded",
        },
      }),
      completed(map),
      jobEnd(0),
    ),
  );
  expect(trace.tasks).toMatchObject([
    { id: 0, executor: 1 },
    { id: 2, executor: 2, logged: { outcome: "done", isSpeculative: true } },
    {
      id: 1,
      logged: { outcome: "killed" },
      failure: { message: "another attempt succeeded" },
    },
  ]);
  expect(trace.log.executors.map(({ name }) => name)).toEqual(["driver", "17"]);
  expect(report(trace).jobs[0].stages[0].shuffleRecordsWritten).toBe(7);
});

test("before Spark 3.3, a task's index is its partition only if its attempt has them all", async () => {
  const again = { ...map, "Stage Attempt ID": 1, "Number of Tasks": 1 };
  const trace = await read(
    application(
      jobStart(0, [map]),
      ...ran(map),
      submitted(again),
      taskEnd(again, 5, 0),
      taskEnd(again, 6, 0, { info: { "Partition ID": 1 } }),
      completed(again),
      jobEnd(0),
    ),
  );
  expect(
    trace.tasks.map(({ partition, logged }) =>
      logged.isIndex ? "?" : partition,
    ),
  ).toEqual([0, 1, "?", 1]);
  expect(trace.stages[0]).toMatchObject({ tasks: 2, status: "done" });
});

test("a shared stage is skipped only for a job that started after it had ended", async () => {
  const readers = [1, 2, 3].map((id) => ({ ...reduce, "Stage ID": id }));
  const [submit, ...rest] = ran(map, [3, 4]);
  const trace = await read(
    application(
      jobStart(0, [map, readers[0]]),
      submit,
      jobStart(1, [map, readers[1]]),
      ...rest,
      jobStart(2, [map, readers[2]]),
      ...readers.flatMap((reader, job) => [...ran(reader), jobEnd(job)]),
    ),
  );
  expect(
    report(trace).jobs.map(({ stages: [first] }) => [
      first.skipped,
      first.shuffleRecordsWritten,
    ]),
  ).toEqual([
    [false, 7],
    [false, 7],
    [true, 0],
  ]);
});

test("in a failed job, a stage behind one that started was skipped, and one after it never started", async () => {
  const last = stage(2, [rdd(3, [2])], [1]);
  const trace = await read(
    application(
      jobStart(0, [map, reduce, last]),
      submitted(reduce),
      completed(reduce, "boom\n\tat x"),
      jobEnd(0, "boom\n\tat x"),
    ),
  );
  expect(trace.stages.map(({ status }) => status)).toEqual([
    "skipped",
    "failed",
    "pending",
  ]);
  expect(trace.jobs[0].logged.failure).toBe("boom");
});

test("events that Spark dropped are owned up to", async () => {
  const orphan = stage(5, [rdd(9)]);
  const trace = await read(
    application(
      jobStart(0, [map]),
      ...ran(map, [1]),
      jobEnd(0),
      ...ran(orphan),
    ),
  );
  expect(trace.log.caveats).toEqual([
    expect.stringContaining("left out: 2 of them"),
    expect.stringContaining("lacks tasks of stage 0"),
  ]);
});

test.each([
  [
    "map at /home/ann/jobs/etl.py:12",
    { method: "map", file: "etl.py", line: 12 },
  ],
  ["count at <console>:24", { method: "count", file: "<console>", line: 24 }],
  ["save at NativeMethodAccessorImpl.java:0", { method: "save", line: 0 }],
  ["my own label", { method: "my own label", line: 0 }],
  [
    "org.apache.spark.rdd.RDD.filter(RDD.scala:440)\nEtl$.main(Etl.scala:7)\nEtl.main(Etl.scala)",
    { method: "filter", file: "Etl.scala", line: 7 },
  ],
])("the call site %j gives only what it holds", async (Callsite, call) => {
  const trace = await read(
    application(jobStart(0, [stage(0, [rdd(0, [], { Callsite })])])),
  );
  expect(trace.rdds[0].call).toEqual({ id: 0, column: 0, ...call });
});

test("jobs that Spark misnames get the method that the program called", async () => {
  const save = stage(
    0,
    [rdd(0, [], { Callsite: "saveAsTextFile at A.scala:3" })],
    [],
    { "Stage Name": "runJob at SparkHadoopWriter.scala:83" },
  );
  const pull = stage(1, [rdd(1)], [], {
    "Stage Name": "hasNext at A.scala:4",
    Details: "scala.collection.Iterator$$anon$10.hasNext(",
  });
  const trace = await read(
    application(
      jobStart(0, [save]),
      jobStart(1, [pull]),
      jobStart(2, [], { "spark.job.description": "collect at A.scala:5" }),
      jobStart(3, [], { "spark.job.description": "Nightly load" }),
    ),
  );
  expect(report(trace).jobs.map(({ action }) => action)).toEqual([
    "saveAsTextFile",
    "toLocalIterator",
    "collect",
    "runJob",
  ]);
});

test("progress only grows, and ends at the whole", async () => {
  const padding = event("Padding", { text: "x".repeat(300_000) });
  const [log] = await findLogs([
    sourceOf(application(...JOB, padding, padding)),
  ]);
  const shares: number[] = [];
  await readLog(log, ({ share }) => shares.push(share));
  expect(shares.length).toBeGreaterThan(2);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test("a log is refused once it expands past its limit in bytes or in lines", async () => {
  const text = application(...JOB);
  const size = { bytes: text.length, lines: text.trim().split("\n").length };
  const [log] = await findLogs([sourceOf(gzipSync(text))]);
  expect((await readLog(log, undefined, size)).jobs).toHaveLength(1);
  for (const measure of ["bytes", "lines"]) {
    const most = size[measure] - 1;
    await expect(
      readLog(log, undefined, { ...size, [measure]: most }),
    ).rejects.toThrow(`more than ${most.toLocaleString("en-US")} ${measure}`);
  }
});
