import type { LoggedTask, TaskFacts, TaskMetrics } from "../../trace/logged";
import type { TaskFailure } from "../../trace/trace";
import { brief, type EventOf } from "./events";

type TaskEnd = EventOf<"SparkListenerTaskEnd">;

/** Its `stage` is still Spark's id, and its start still counts from 1970. */
export function taskOf(
  event: EventOf<"SparkListenerTaskStart"> | TaskEnd,
  executor: number,
  now: number,
): LoggedTask {
  const info = event["Task Info"];
  const start = info["Launch Time"] ?? now;
  const task: LoggedTask = {
    id: info["Task ID"],
    stage: event["Stage ID"],
    stageAttempt: event["Stage Attempt ID"],
    partition: info["Partition ID"] < 0 ? info.Index : info["Partition ID"],
    attempt: info.Attempt,
    executor,
    milliseconds: Math.max(0, (info["Finish Time"] ?? start) - start),
    output: [0, 0],
    partitions: [],
    shuffleRecordsRead: 0,
    logged: { start, outcome: "unfinished" },
  };
  if (info.Speculative) task.logged.isSpeculative = true;
  if (info["Partition ID"] < 0) task.logged.isIndex = true;
  if (!("Task End Reason" in event)) return task;

  const [reason, metrics] = [event["Task End Reason"], event["Task Metrics"]];
  task.logged.outcome = OUTCOMES.get(reason.Reason) ?? "failed";
  if (task.logged.outcome !== "done") task.failure = failureOf(reason);
  if (metrics) {
    task.logged.metrics = metricsOf(metrics);
    task.shuffleRecordsRead =
      metrics["Shuffle Read Metrics"]?.["Total Records Read"] ?? 0;
  }
  return task;
}

/** Spark's own UI also counts a denied commit as a kill: another attempt got there first. */
const OUTCOMES = new Map<string, TaskFacts["outcome"]>([
  ["Success", "done"],
  ["TaskKilled", "killed"],
  ["TaskCommitDenied", "killed"],
]);

function failureOf(reason: TaskEnd["Task End Reason"]): TaskFailure {
  const message =
    reason.Description ??
    reason.Message ??
    reason["Loss Reason"] ??
    reason["Kill Reason"];
  // Python puts its exception after the traceback.
  const python = /^Traceback /m.test(message ?? "")
    ? message!.trimEnd().split("\n").at(-1)
    : undefined;
  return {
    type: brief(reason["Class Name"]) ?? brief(reason.Reason) ?? "Failure",
    message: brief(python ?? message) ?? "",
  };
}

function metricsOf(metrics: NonNullable<TaskEnd["Task Metrics"]>): TaskMetrics {
  const read = metrics["Shuffle Read Metrics"];
  const written = metrics["Shuffle Write Metrics"];
  const [input, output] = [metrics["Input Metrics"], metrics["Output Metrics"]];
  return {
    shuffleBytesRead: read
      ? read["Remote Bytes Read"] + read["Local Bytes Read"]
      : 0,
    shuffleRecordsWritten: written?.["Shuffle Records Written"] ?? 0,
    shuffleBytesWritten: written?.["Shuffle Bytes Written"] ?? 0,
    inputRecords: input?.["Records Read"] ?? 0,
    inputBytes: input?.["Bytes Read"] ?? 0,
    outputRecords: output?.["Records Written"] ?? 0,
    outputBytes: output?.["Bytes Written"] ?? 0,
    spilledBytes: metrics["Disk Bytes Spilled"],
  };
}
