import type {
  JobRecord,
  RddRecord,
  StageRecord,
  TaskRecord,
  Trace,
} from "./trace";

/**
 * A trace that was read from one of real Spark's event logs.
 *
 * - A log has times and totals, and nothing about elements, partitioners or single shuffle blocks.
 *   So there are no `ShuffleRecord`s, `PartitionRecord`s or actions' results.
 * - A log leaves ids out, so RDDs, jobs and stages are numbered afresh, in the same order.
 *   `logged.id` is Spark's own, and is the one to show. Tasks keep theirs.
 * - Jobs may overlap, and may then share a stage.
 * - Times are in milliseconds from `log.start`.
 */
export interface LoggedTrace extends Trace {
  log: LogRecord;
  rdds: LoggedRdd[];
  jobs: LoggedJob[];
  stages: LoggedStage[];
  tasks: LoggedTask[];
}

export type LoggedRdd = RddRecord & { logged: RddFacts };
export type LoggedJob = JobRecord & { logged: JobFacts };
export type LoggedStage = StageRecord & { logged: StageFacts };
export type LoggedTask = TaskRecord & { logged: TaskFacts };

export const isLogged = (trace: Trace): trace is LoggedTrace =>
  trace.log !== undefined;

/** The number that Spark gave an RDD, a job or a stage. */
export const sparkId = (record: RddRecord | JobRecord | StageRecord): number =>
  record.logged?.id ?? record.id;

export interface LogRecord {
  name?: string;
  id?: string;
  attempt?: string;
  spark?: string;
  /** Since 1970. */
  start: number;
  /** Up to the last time that the log has. */
  duration: number;
  /** False if the log stops before the application does. */
  isFinished: boolean;
  /** The first is executor 1. */
  executors: ExecutorFacts[];
  /** What this log lacks, in sentences. */
  caveats: string[];
}

export interface ExecutorFacts {
  /** Spark's id, such as `0` or `driver`. */
  name: string;
  host?: string;
  cores?: number;
  added?: number;
  removed?: number;
  reason?: string;
}

export interface RddFacts {
  id: number;
  /** What `setName` gave it. The log then lacks its class. */
  name?: string;
  isUnpersisted?: boolean;
  /** The blocks that were ever stored, replicas too. Spark logs them only on request. */
  stored?: { partitions: number; memoryBytes: number; diskBytes: number };
}

export interface JobFacts {
  id: number;
  start: number;
  /** Absent if the log stops first. */
  end?: number;
  failure?: string;
  description?: string;
  /** The SQL execution that it was part of. */
  query?: string;
  /** Those of its stages that did not run while it did. Another job may have run them. */
  notRun: number[];
}

export interface StageFacts {
  id: number;
  /** The stages whose shuffle output it reads. */
  parents: number[];
  writesShuffle: boolean;
  attempts: AttemptFacts[];
}

export interface AttemptFacts {
  attempt: number;
  tasks: number;
  start?: number;
  end?: number;
  failure?: string;
}

export interface TaskFacts {
  start: number;
  /** A task that is `unfinished` lasts until the log stops. */
  outcome: "done" | "failed" | "killed" | "unfinished";
  isSpeculative?: boolean;
  /** Its `partition` is only its place among its attempt's tasks, as before Spark 3.3. */
  isIndex?: boolean;
  /** Absent if it reported none, as when its executor was lost. */
  metrics?: TaskMetrics;
}

/** Beside the task's own `shuffleRecordsRead`. */
export interface TaskMetrics {
  shuffleBytesRead: number;
  shuffleRecordsWritten: number;
  shuffleBytesWritten: number;
  inputRecords: number;
  inputBytes: number;
  outputRecords: number;
  outputBytes: number;
  spilledBytes: number;
}
