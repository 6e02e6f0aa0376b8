import type { LoggedTrace } from "../../trace/logged";
import { blobSource, type Source } from "./bytes";
import { findLogs, obviousLog } from "./find-logs";
import { LogError } from "./log-error";
import { readLog } from "./read";

// Small logs in Spark's own words, for what is hard to make a real cluster do.

export type Content = string | Uint8Array;

export const sourceOf = (content: Content, path = "log"): Source =>
  blobSource(path, new Blob([content as BlobPart]));

export async function readFiles(
  files: Record<string, Content>,
): Promise<LoggedTrace> {
  const sources = Object.entries(files).map(([path, content]) =>
    sourceOf(content, path),
  );
  const log = obviousLog(await findLogs(sources));
  if (!log) throw new LogError("it holds several logs");
  return readLog(log);
}

export const read = (log: Content): Promise<LoggedTrace> => readFiles({ log });

export const linesOf = (events: object[]): string =>
  events.map((event) => `${JSON.stringify(event)}\n`).join("");

export const event = (name: string, fields: object = {}): object => ({
  Event: `SparkListener${name}`,
  ...fields,
});

const START = 1_700_000_000_000;

export const application = (...events: object[]): string =>
  linesOf([
    event("LogStart", { "Spark Version": "3.5.0" }),
    event("ApplicationStart", { "App Name": "Test", Timestamp: START }),
    ...events,
    event("ApplicationEnd", { Timestamp: START + 9000 }),
  ]);

export const rdd = (
  id: number,
  parents: number[] = [],
  fields: object = {},
): object => ({
  "RDD ID": id,
  Name: "MapPartitionsRDD",
  Callsite: `map at Test.scala:${id + 1}`,
  "Parent IDs": parents,
  "Number of Partitions": 2,
  ...fields,
});

export const stage = (
  id: number,
  rdds: object[],
  parents: number[] = [],
  fields: object = {},
) => ({
  "Stage ID": id,
  "Stage Attempt ID": 0,
  "Stage Name": "count at Test.scala:99",
  "Number of Tasks": 2,
  "RDD Info": rdds,
  "Parent IDs": parents,
  ...fields,
});
type Stage = ReturnType<typeof stage>;

export const jobStart = (
  id: number,
  stages: Stage[],
  properties: object = {},
): object =>
  event("JobStart", {
    "Job ID": id,
    "Submission Time": START + 10,
    "Stage Infos": stages,
    "Stage IDs": stages.map((each) => each["Stage ID"]),
    Properties: properties,
  });

export const jobEnd = (id: number, failure?: string): object =>
  event("JobEnd", {
    "Job ID": id,
    "Completion Time": START + 8000,
    "Job Result": failure
      ? { Result: "JobFailed", Exception: { Message: failure } }
      : { Result: "JobSucceeded" },
  });

export const submitted = (info: Stage): object =>
  event("StageSubmitted", {
    "Stage Info": { ...info, "Submission Time": START + 20 },
  });

export const completed = (info: Stage, failure?: string): object =>
  event("StageCompleted", {
    "Stage Info": {
      ...info,
      "Completion Time": START + 7000,
      "Failure Reason": failure,
    },
  });

interface TaskOptions {
  reason?: object;
  read?: number;
  written?: number;
  info?: object;
}

export const taskEnd = (
  info: Stage,
  id: number,
  index: number,
  {
    reason = { Reason: "Success" },
    read = 0,
    written = 0,
    info: more,
  }: TaskOptions = {},
): object =>
  event("TaskEnd", {
    "Stage ID": info["Stage ID"],
    "Stage Attempt ID": info["Stage Attempt ID"],
    "Task End Reason": reason,
    "Task Info": {
      "Task ID": id,
      Index: index,
      "Launch Time": START + 100 + id,
      "Finish Time": START + 200 + id,
      "Executor ID": "driver",
      ...more,
    },
    "Task Metrics": {
      "Shuffle Read Metrics": { "Total Records Read": read },
      "Shuffle Write Metrics": { "Shuffle Records Written": written },
    },
  });

/** A stage from start to end, with a task for each count. */
export const ran = (
  info: Stage,
  counts: number[] = [0, 0],
  as: "read" | "written" = "written",
): object[] => [
  submitted(info),
  ...counts.map((count, index) =>
    taskEnd(info, info["Stage ID"] * 1000 + index, index, { [as]: count }),
  ),
  completed(info),
];
