import type {
  LoggedJob,
  LoggedRdd,
  LoggedStage,
  LoggedTask,
  LoggedTrace,
} from "../../trace/logged";
import type { Skew } from "../../trace/logged-skew";
import {
  earlierWriter,
  jobOf,
  readersOf,
  type Amount,
} from "../../trace/logged-stages";
import { counted, formatBytes, formatCount, numbered } from "../wording";

// The words for what a log holds.

/** "35 ms", "1.25 s", "3 min 20 s", "2 h 5 min". */
export function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.round(milliseconds)} ms`;
  if (milliseconds < 59_950)
    return `${Number((milliseconds / 1000).toPrecision(3))} s`;
  const both = (count: number, large: string, small: string) =>
    `${formatCount(Math.floor(count / 60))} ${large}${count % 60 ? ` ${count % 60} ${small}` : ""}`;
  const seconds = Math.round(milliseconds / 1000);
  return seconds < 3600
    ? both(seconds, "min", "s")
    : both(Math.round(seconds / 60), "h", "min");
}

export function describeAmount({ records, bytes }: Amount): string {
  return `${counted(records, "record")} · ${formatBytes(bytes)}`;
}

/** "p3", or "#3" where the log gives only the task's place in its attempt. */
export function partitionName({ partition, logged }: LoggedTask): string {
  return `${logged.isIndex ? "#" : "p"}${partition}`;
}

export function executorName({ log }: LoggedTrace, executor: number): string {
  const { name } = log.executors[executor - 1];
  return name === "driver" ? name : `executor ${name}`;
}

export const isRetry = ({ attempt, stageAttempt }: LoggedTask): boolean =>
  attempt > 0 || stageAttempt > 0;

/** Empty for a first attempt that succeeded. */
export function taskRemark(task: LoggedTask): string {
  const { outcome, isSpeculative } = task.logged;
  return [
    isSpeculative ? "speculative" : isRetry(task) && "retry",
    outcome !== "done" && outcome,
  ]
    .filter(Boolean)
    .join(", ");
}

export function jobOutcome({ logged }: LoggedJob): string {
  if (logged.end === undefined) return "unfinished";
  const took = formatDuration(Math.max(0, logged.end - logged.start));
  return logged.failure ? `failed after ${took}` : took;
}

export const stageNames = (stages: LoggedStage[]): string =>
  numbered(
    "stage",
    stages.map(({ logged }) => logged.id),
  );

/** What became of a stage, as far as a log can tell. */
export function aboutStage(trace: LoggedTrace, stage: LoggedStage): string {
  const { attempts, writesShuffle } = stage.logged;
  const job = jobOf(trace, stage.id);
  if (stage.status === "pending")
    return `It never started: ${job.logged.failure ? "its job failed" : "the log stops"} first.`;
  if (stage.status === "skipped") return whySkipped(trace, stage);
  const readers = readersOf(trace, stage.id);
  const role = !writesShuffle
    ? `This is the result stage, which ends job ${job.logged.id}.`
    : readers.length > 0
      ? `It ends in a shuffle, which ${stageNames(readers)} ${readers.length > 1 ? "read" : "reads"}.`
      : "It ends in a shuffle, and is a job of its own: Spark SQL plans the rest once it knows the sizes.";
  return attempts.length > 1
    ? `${role} It took ${attempts.length} attempts, as happens when shuffle files are lost.`
    : role;
}

function whySkipped(trace: LoggedTrace, stage: LoggedStage): string {
  const readers = readersOf(trace, stage.id);
  if (stage.tasks === 0)
    return "It is skipped: it has no partitions to compute.";
  if (readers.length > 0 && readers.every(({ status }) => status === "skipped"))
    return `It is skipped: it only feeds ${stageNames(readers)}, which ${readers.length > 1 ? "are" : "is"} skipped too.`;
  const writer = earlierWriter(trace, stage);
  return writer
    ? `It is skipped: job ${jobOf(trace, writer.id).logged.id} had written its shuffle files already, in stage ${writer.logged.id}.`
    : "It is skipped: its shuffle files were there already, or what follows it was cached. The log does not say which.";
}

export function wordSkew(
  trace: LoggedTrace,
  { stage, task, total, partitions, medianMilliseconds }: Skew,
): { title: string; text: string } {
  const records = task.shuffleRecordsRead;
  const remedy =
    jobOf(trace, stage.id).logged.query === undefined
      ? "If it is one key, filter it out or add a salt to spread it. If it is many, try another number of partitions."
      : "For a join, try spark.sql.adaptive.skewJoin.enabled or broadcast the small side. Otherwise filter out or salt the commonest keys.";
  return {
    title: `Partition ${task.partition} of stage ${stage.logged.id} is skewed`,
    text: `It got ${formatCount(records)} of the ${counted(total, "record")} that were shuffled into ${formatCount(partitions)} partitions, ${formatCount(Number(((records * partitions) / total).toPrecision(2)))} times its share. Its task took ${formatDuration(task.milliseconds)}, and the median ${formatDuration(medianMilliseconds)}. A log has no keys. ${remedy}`,
  };
}

/** "MEMORY_ONLY · 2 of 2 partitions stored · 600 B in memory · unpersisted". */
export function describeCaching({
  storageLevel,
  partitions,
  logged,
}: LoggedRdd): string {
  const { stored, isUnpersisted } = logged;
  return [
    storageLevel,
    stored &&
      `${formatCount(stored.partitions)} of ${counted(partitions ?? stored.partitions, "partition")} stored`,
    stored?.memoryBytes && `${formatBytes(stored.memoryBytes)} in memory`,
    stored?.diskBytes && `${formatBytes(stored.diskBytes)} on disk`,
    isUnpersisted && "later unpersisted",
  ]
    .filter(Boolean)
    .join(" · ");
}
