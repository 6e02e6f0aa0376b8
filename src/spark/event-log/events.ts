import * as v from "valibot";

// The parts of Spark's events that are read, under the names that its JsonProtocol gives them.
// Spark only ever adds fields, so what some release from 2.4 on lacks is optional.

const id = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const ids = v.nullish(v.array(id), () => []);
const text = v.nullish(v.string());
/** Spark writes 0 or -1 for a time that it does not have. */
const time = v.nullish(
  v.pipe(
    v.number(),
    v.safeInteger(),
    v.maxValue(8.64e15),
    v.transform((value) => (value > 0 ? value : undefined)),
  ),
);
const amount = v.nullish(
  v.pipe(v.number(), v.integer(), v.toMinValue(0), v.toMaxValue(2 ** 52 - 1)),
  0,
);
const flag = v.nullish(v.boolean(), false);
const group = <Entries extends Record<string, typeof amount>>(
  entries: Entries,
) => v.nullish(v.object(entries));

const storageLevel = v.object({
  "Use Disk": flag,
  "Use Memory": flag,
  "Use Off Heap": flag,
  Deserialized: flag,
  Replication: v.nullish(id, 1),
});

const rddInfo = v.object({
  "RDD ID": id,
  Name: text,
  Scope: text,
  Callsite: text,
  "Parent IDs": ids,
  "Storage Level": v.nullish(storageLevel),
  "Number of Partitions": v.nullish(id),
});

const stageInfo = v.object({
  "Stage ID": id,
  "Stage Attempt ID": v.nullish(id, 0),
  "Stage Name": text,
  "Number of Tasks": id,
  /** The stage's own RDD, then its narrow ancestors. */
  "RDD Info": v.array(rddInfo),
  "Parent IDs": ids,
  Details: text,
  "Submission Time": time,
  "Completion Time": time,
  "Failure Reason": text,
});

const task = {
  "Stage ID": id,
  "Stage Attempt ID": v.nullish(id, 0),
  "Task Info": v.object({
    "Task ID": id,
    Index: id,
    Attempt: v.nullish(id, 0),
    /** From 3.3, and -1 in a log that was rewritten from an older one. */
    "Partition ID": v.nullish(v.pipe(v.number(), v.safeInteger()), -1),
    "Launch Time": time,
    "Finish Time": time,
    "Executor ID": v.string(),
    Host: text,
    Speculative: flag,
  }),
};

const sizes = { "Memory Size": amount, "Disk Size": amount };

const taskMetrics = v.object({
  "Disk Bytes Spilled": amount,
  "Shuffle Read Metrics": group({
    "Remote Bytes Read": amount,
    "Local Bytes Read": amount,
    "Total Records Read": amount,
  }),
  "Shuffle Write Metrics": group({
    "Shuffle Bytes Written": amount,
    "Shuffle Records Written": amount,
  }),
  "Input Metrics": group({ "Bytes Read": amount, "Records Read": amount }),
  "Output Metrics": group({
    "Bytes Written": amount,
    "Records Written": amount,
  }),
  "Updated Blocks": v.nullish(
    v.array(v.object({ "Block ID": v.string(), Status: v.object(sizes) })),
  ),
});

export const EVENTS = {
  SparkListenerLogStart: v.object({ "Spark Version": text }),
  SparkListenerApplicationStart: v.object({
    "App Name": text,
    "App ID": text,
    "App Attempt ID": text,
    Timestamp: time,
  }),
  SparkListenerApplicationEnd: v.object({ Timestamp: time }),
  SparkListenerExecutorAdded: v.object({
    Timestamp: time,
    "Executor ID": v.string(),
    "Executor Info": v.nullish(
      v.object({ Host: text, "Total Cores": v.nullish(id) }),
    ),
  }),
  SparkListenerExecutorRemoved: v.object({
    Timestamp: time,
    "Executor ID": v.string(),
    "Removed Reason": text,
  }),
  SparkListenerJobStart: v.object({
    "Job ID": id,
    "Submission Time": time,
    "Stage Infos": v.nullish(v.array(stageInfo), () => []),
    "Stage IDs": ids,
    Properties: v.nullish(
      v.object({
        "spark.job.description": text,
        "spark.rdd.scope": text,
        "spark.sql.execution.id": text,
      }),
    ),
  }),
  SparkListenerJobEnd: v.object({
    "Job ID": id,
    "Completion Time": time,
    "Job Result": v.object({
      Result: v.string(),
      Exception: v.nullish(v.object({ Message: text })),
    }),
  }),
  SparkListenerStageSubmitted: v.object({ "Stage Info": stageInfo }),
  SparkListenerStageCompleted: v.object({ "Stage Info": stageInfo }),
  SparkListenerTaskStart: v.object(task),
  SparkListenerTaskEnd: v.object({
    ...task,
    "Task Type": text,
    "Task End Reason": v.object({
      Reason: v.string(),
      "Class Name": text,
      Description: text,
      Message: text,
      "Loss Reason": text,
      "Kill Reason": text,
    }),
    "Task Metrics": v.nullish(taskMetrics),
  }),
  SparkListenerUnpersistRDD: v.object({ "RDD ID": id }),
  SparkListenerBlockUpdated: v.object({
    "Block Updated Info": v.object({
      "Block Manager ID": v.object({ "Executor ID": v.string() }),
      "Block ID": v.string(),
      ...sizes,
    }),
  }),
};

export type EventName = keyof typeof EVENTS;
export type EventOf<Name extends EventName> = v.InferOutput<
  (typeof EVENTS)[Name]
>;
export type StageInfo = v.InferOutput<typeof stageInfo>;
export type RddInfo = v.InferOutput<typeof rddInfo>;
export type StorageLevel = v.InferOutput<typeof storageLevel>;
export type BlockSizes = Record<keyof typeof sizes, number>;

export const isRead = (name: string): name is EventName =>
  Object.hasOwn(EVENTS, name);

const LONGEST_TEXT = 500;

/** A message up to its stack trace, and not too long to show. */
export function brief(message: string | null | undefined): string | undefined {
  const [line] = (message ?? "").trimStart().split(/\r?\n/, 1);
  if (line === "") return undefined;
  // A slice would keep the whole message in memory.
  const kept = Array.from(line.slice(0, LONGEST_TEXT)).join("");
  return line.length > LONGEST_TEXT ? `${kept}…` : kept;
}
