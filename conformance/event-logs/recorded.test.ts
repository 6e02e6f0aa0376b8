import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { readEventLogAt } from "../../src/cli/event-log-file";
import { runInline } from "../../src/cluster/run-inline";
import { adviceFor } from "../../src/trace/advice";
import { skewsIn } from "../../src/trace/logged-skew";
import { earlierWriter } from "../../src/trace/logged-stages";
import { report } from "../../src/trace/report";
import type { Trace } from "../../src/trace/trace";
import {
  logPath,
  logText,
  PROGRAMS_FOLDER,
  RECORDED,
  RELEASES,
} from "./recordings";
import { scrub } from "./scrub";

const open = (name: string, attempt?: string) =>
  readEventLogAt(logPath(name), attempt);

/** Sibling stages get their ids in either order. */
const withoutStageIds = (trace: Trace) =>
  report(trace).jobs.map((job) => ({
    ...job,
    stages: job.stages
      .map((stage) => JSON.stringify({ ...stage, id: undefined }))
      .sort(),
  }));

describe.each(RELEASES)("Spark %s", (release) => {
  test("the tour has the report, the lineage and the skew that our engine gives", async () => {
    const source = readFileSync(
      path.join(PROGRAMS_FOLDER, "Tour.scala"),
      "utf8",
    );
    const ours = (await runInline(source, { language: "scala" })).trace!;
    const theirs = await open(`tour-${release}.gz`);
    expect(withoutStageIds(theirs)).toEqual(withoutStageIds(ours));
    const lineage = ({ rdds }: Trace) =>
      rdds.map(
        ({ className, call, partitions, storageLevel, dependencies }) => ({
          ...{
            className,
            method: call.method,
            line: call.line,
            partitions,
            storageLevel,
          },
          parents: dependencies.map(({ parent, shuffle, logged }) => [
            parent,
            logged ?? (shuffle ? "wide" : "narrow"),
          ]),
        }),
      );
    expect(lineage(theirs)).toEqual(lineage(ours));
    const figures = skewsIn(theirs).map(({ task, total }) => ({
      records: task.shuffleRecordsRead,
      total,
    }));
    expect(adviceFor(ours).filter(({ kind }) => kind === "skew")).toMatchObject(
      figures.sort((a, b) => b.total - a.total),
    );
    expect(theirs.rdds[1].logged).toMatchObject({
      isUnpersisted: true,
      stored: { partitions: 2 },
    });
  });

  test("a skipped stage leads to the stage that wrote its files, though another shuffle has the same RDD", async () => {
    const trace = await open(`tour-${release}.gz`);
    const skipped = trace.stages.filter(({ status }) => status === "skipped");
    expect(skipped.map((stage) => earlierWriter(trace, stage)?.id)).toEqual([
      0, 0, 0, 0,
    ]);
  });

  test("trouble shows as failed, retried, shared, killed and checkpointed", async () => {
    const { jobs, stages, tasks, events, rdds, log } = await open(
      `trouble-${release}.gz`,
    );
    const of = (job: number) => jobs[job].stages.map((id) => stages[id]);
    expect(
      jobs.filter(({ logged }) => logged.failure).map(({ id }) => id),
    ).toEqual([2, 5]);
    expect(
      of(1).map(({ status, logged }) => [status, logged.attempts.length > 1]),
    ).toEqual([
      ["done", true],
      ["done", true],
    ]);
    expect(of(2).map(({ status }) => status)).toEqual(["failed", "pending"]);
    expect(jobs[3].stages[0]).toBe(jobs[4].stages[0]);
    expect(
      new Set(tasks.flatMap(({ failure }) => failure?.type ?? [])),
    ).toEqual(
      new Set([
        "java.lang.RuntimeException",
        "ExecutorLostFailure",
        "FetchFailed",
        "java.lang.ArithmeticException",
        "TaskKilled",
      ]),
    );
    expect(log.executors.filter(({ reason }) => reason)).toHaveLength(1);
    expect(events).toMatchObject([{ type: "checkpointed", isLocal: true }]);
    expect(rdds[0]).toMatchObject({
      className: "RDD",
      logged: { name: "numbers" },
    });
    expect(log.caveats).toEqual([]);
  });

  test("PySpark and SQL jobs have their lines, operators, cache and Python's own error", async () => {
    const trace = await open(`queries-${release}.gz`);
    const { jobs, stages, rdds, tasks } = trace;
    expect(jobs[0].call).toMatchObject({
      method: "collect",
      file: "queries.py",
      line: 5,
    });
    expect(
      jobs
        .filter(({ logged }) => logged.query)
        .map(({ logged }) => logged.description),
    ).toContain("Sales by shop");
    expect(rdds.map(({ call }) => call.method)).toContain("Exchange");
    expect(rdds.filter(({ storageLevel }) => storageLevel)).toHaveLength(1);
    const skipped = stages.find(({ status }) => status === "skipped")!;
    expect(earlierWriter(trace, skipped)?.id).toBe(skipped.id - 1);
    expect(tasks.at(-1)!.failure?.message).toBe(
      "ZeroDivisionError: division by zero",
    );
  });
});

test.each(RECORDED)(
  "in %s, the tasks add up to Spark's own totals for each stage",
  async (name) => {
    const totals = new Map<string, number>();
    for (const event of logText(name)
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))) {
      if (event.Event !== "SparkListenerStageCompleted") continue;
      for (const { Name, Value } of event["Stage Info"].Accumulables) {
        const key = `${event["Stage Info"]["Stage ID"]} ${Name}`;
        totals.set(key, (totals.get(key) ?? 0) + Number(Value));
      }
    }
    const stages = report(await open(name)).jobs.flatMap((job) => job.stages);
    expect(
      stages.map((each) => [
        each.shuffleRecordsWritten,
        each.shuffleRecordsRead,
      ]),
    ).toEqual(
      stages.map(({ id }) =>
        ["write.recordsWritten", "read.recordsRead"].map(
          (metric) =>
            totals.get(`${id} internal.metrics.shuffle.${metric}`) ?? 0,
        ),
      ),
    );
  },
);

test.each([
  "tour.lz4",
  "tour.zstd",
  "tour.snappy",
  "tour.lzf",
  "eventlog_v2_tour",
])("%s, as Spark's writer made it, is the same tour", async (name) => {
  expect(await open(`forms/${name}`)).toEqual(await open("tour-4.1.gz"));
});

test("the history server's zip opens at its last attempt, or at the one named", async () => {
  const [last, first] = [
    await open("forms/eventLogs-tour.zip"),
    await open("forms/eventLogs-tour.zip", "1"),
  ];
  expect(report(last)).toEqual(report(await open("tour-4.1.gz")));
  expect(last.log.caveats).toEqual([
    expect.stringContaining("attempt 2, the last of 2"),
  ]);
  expect(first.log.isFinished).toBe(false);
  await expect(open("forms/eventLogs-tour.zip", "3")).rejects.toThrow(
    "no attempt 3",
  );
});

test("a compacted log keeps its later jobs, and one in progress its earlier", async () => {
  const { jobs } = report(await open("tour-4.1.gz"));
  expect(report(await open("forms/eventlog_v2_tour_compacted")).jobs).toEqual(
    jobs.slice(4),
  );
  const early = await open("forms/tour.zstd.inprogress");
  expect(report(early).jobs.slice(0, 3)).toEqual(jobs.slice(0, 3));
  expect(early.log.isFinished).toBe(false);
});

test("a folder of several logs names them", async () => {
  await expect(open("forms")).rejects.toThrow(
    /holds \d logs \(tour, .*Name one/,
  );
});

test("scrubbing takes out paths, addresses, users and settings, and the recordings have none left", () => {
  const line = {
    User: "ann",
    Host: "db7.corp",
    "System Properties": { a: "b" },
    Details:
      "at /srv/ann/etl.py:3 via 10.1.2.3 and https://mirror.corp/x/y.jar",
  };
  expect(JSON.parse(scrub(JSON.stringify(line)))).toEqual({
    User: "user",
    Host: "localhost",
    "System Properties": {},
    Details: "at /scrubbed/etl.py:3 via 127.0.0.1 and /scrubbed/y.jar",
  });
  for (const name of RECORDED)
    expect(logText(name)).not.toMatch(/:\/\/|[ "'](\/(?!scrubbed)\w+){2}/);
});
