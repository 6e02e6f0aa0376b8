import type { ClusterEvent } from "./cluster-events";
import type {
  JobFacts,
  LogRecord,
  RddFacts,
  StageFacts,
  TaskFacts,
} from "./logged";

/**
 * A trace is the record of one run: plain data, from which every picture is drawn.
 *
 * - A *call* is one use of the RDD API in the program. It may make several RDDs and jobs.
 * - A *task* computes one partition of its stage's last RDD, and with it every partition
 *   that this one reads through narrow dependencies: those form a tree of `PartitionRecord`s.
 * - Counts are always exact. `elements` may be a sample: it is whole when it has `count` entries.
 * - `tasks` are in the order they ended. After a failure or a lost executor, a partition can have
 *   several, and one stage's can come between another's.
 * - `rdds`, `jobs` and `stages` are indexed by their ids.
 * - `log` and each `logged` are only in a trace of real Spark, which `logged.ts` describes.
 */
export interface Trace {
  version: typeof TRACE_VERSION;
  executors: number;
  /** True when the executors took turns on the driver's thread. */
  inline: boolean;
  rdds: RddRecord[];
  /** The first `RECORDED_ACTIONS`. */
  actions: ActionRecord[];
  jobs: JobRecord[];
  stages: StageRecord[];
  tasks: TaskRecord[];
  /** The bytes that each executor has for cached blocks, if they are limited. */
  memory?: number;
  events: ClusterEvent[];
  accumulators: AccumulatorRecord[];
  broadcasts: BroadcastRecord[];
  closures: ClosureRecord[];
  notes: Note[];
  log?: LogRecord;
}

export const TRACE_VERSION = 1;
export const RECORDED_ACTIONS = 1000;

/** Lines and columns count from 1. In a log, 0 is one that it does not give. */
export interface Position {
  line: number;
  column: number;
}

export interface Call extends Position {
  id: number;
  method: string;
  /** Only in a log, whose calls may be in many files. */
  file?: string;
}

export interface RddRecord {
  id: number;
  className: string;
  call: Call;
  /** The first variable that the program assigned it to. */
  variable?: string;
  /** Absent when they cannot be worked out, as for a missing file. */
  partitions?: number;
  partitioner?: PartitionerRecord;
  /** Those it was made with. A `checkpointed` event may replace them. */
  dependencies: DependencyRecord[];
  /** The level it was last persisted at, such as `MEMORY_ONLY`. */
  storageLevel?: string;
  logged?: RddFacts;
}

export interface PartitionerRecord {
  kind: "hash" | "range" | "custom";
  partitions: number;
  /** For a range partitioner: the upper bounds, ascending. Of very many, the first. */
  bounds?: string[];
  /** The last range is then the first partition. */
  descending?: boolean;
  /** The class of one that the program wrote. */
  name?: string;
}

export interface DependencyRecord {
  parent: number;
  /** Absent for a narrow dependency. */
  shuffle?: ShuffleRecord;
  /** In a log, instead: set unless it is known to be narrow. */
  logged?: "wide" | "unknown";
}

export interface ShuffleRecord {
  id: number;
  partitioner: PartitionerRecord;
  mapSideCombine: boolean;
  /** What each key starts from in each map task, for `aggregateByKey` and `foldByKey`. */
  zero?: string;
}

export interface ActionRecord {
  call: Call;
  /** What it returned: `count` elements, the first of them in `elements`, or one `value`, which may be a map. */
  result:
    | { count: number; elements: string[] }
    | {
        value: string;
        map?: { count: number; entries: [key: string, value: string][] };
      }
    | null;
}

export interface JobRecord {
  id: number;
  call: Call;
  /** Ascending; the last is the result stage. */
  stages: number[];
  /** Set for a job that Spark adds after the action's own. */
  purpose?: "checkpoint";
  /** On the last job that sampled keys for a range partitioner: the one that came of it. */
  chose?: PartitionerRecord;
  merge?: MergeRecord;
  /** How many characters of the run's output came before it, if any. */
  printed?: number;
  logged?: JobFacts;
}

/** How the driver merged its tasks' parts, for `reduce`, `fold`, `aggregate` and what is built on them. */
export interface MergeRecord {
  /** What each task started from, and the driver too. */
  zero?: string;
  /** The first few, in the order they were merged. Without a zero value, an empty partition has no part. */
  steps: { partition: number; part?: string; total?: string }[];
}

export interface StageRecord {
  id: number;
  /** The RDD whose partitions its tasks compute. */
  rdd: number;
  /** That RDD and its narrow ancestors, ascending. */
  rdds: number[];
  /** Those of its RDDs that were persisted when it was made, each with its level. */
  persisted?: { rdd: number; level: string }[];
  /** The shuffle it writes; absent for a result stage. */
  shuffle?: number;
  /** Those of its first attempt, which leaves out map output that exists already. */
  tasks: number;
  /** Its partitions in the order that their results reached the driver, if a setting changed that. */
  finishOrder?: number[];
  /** `pending` is a stage that the job needed but failed before reaching. Only a log has `unfinished`. */
  status: "done" | "skipped" | "failed" | "pending" | "unfinished";
  logged?: StageFacts;
}

export interface TaskRecord {
  id: number;
  stage: number;
  /** From 0. A stage gets another attempt after a fetch failure, or when its output is lost. */
  stageAttempt: number;
  partition: number;
  /** From 0, within that attempt at the stage. */
  attempt: number;
  /** From 1. */
  executor: number;
  milliseconds: number;
  /** Where its prints start and end among the characters of the run's output. */
  output: [start: number, end: number];
  /** What it sent the driver for its action: the start of a list, or one value. */
  result?: { count: number; elements: string[] } | { value: string };
  /** The driver's variables of which it changed its own copies. */
  changedCopies?: ChangedCopy[];
  /** The first is the task's own partition; a reader comes before what it reads. */
  partitions: PartitionRecord[];
  /**
   * Spark's metric, which it brings up to date only when a shuffle has been read to its end.
   * After an early stop it is less than the `fetches` add up to.
   */
  shuffleRecordsRead: number;
  shuffleWrite?: ShuffleWriteRecord;
  failure?: TaskFailure;
  /** What the driver merged from it. A task that failed has none. */
  accumulators?: AccumulatorUpdate[];
  logged?: TaskFacts;
}

export interface PartitionRecord {
  rdd: number;
  index: number;
  /** Which of the task's partitions read this one, and through which of its dependencies. */
  reader?: { record: number; dependency: number };
  /** Set if it was read rather than computed, so that nothing before it ran. */
  source?: StoredSource;
  /** How many elements were pulled from it. */
  count: number;
  /** False when its reader stopped early, as `take` does: more may have followed. */
  exhausted: boolean;
  elements: ElementRecord[];
  fetches: FetchRecord[];
  /** For a cartesian product: how many more times it computed its right side. */
  rereads?: number;
  /** The program's code took the partition whole, so its elements have no `from`. */
  opaque?: boolean;
  /** More of its elements, in a run that was asked for them. */
  page?: { start: number; texts: string[] };
}

export interface ElementRecord {
  /** Unique in the trace; within a task, ascending in the order that elements were made. */
  id: number;
  /** Its place in its partition or block. */
  index: number;
  text: string;
  /** The text of its key, when it is a pair. */
  key?: string;
  /** The recorded elements that it was made from. */
  from: number[];
  /** For a match of a join: of all that went into its group, just the elements that it pairs. */
  only?: number[];
  /** How many characters its task had printed once it was made, if any. */
  printed?: number;
  /** The same once its reader asked for the next, if that is more. */
  printedAfter?: number;
  /** It descends from the first elements of a source, so a sample of these tells one story. */
  followed?: boolean;
  /** In a block of a hash shuffle: its key's hashCode. */
  hash?: number;
}

/** One shuffle block, as a reducer read it. */
export interface FetchRecord {
  dependency: number;
  mapTask: number;
  /** How many of the block's records were read. */
  records: number;
}

export interface ShuffleWriteRecord {
  /** Only those with records, by ascending reducer. */
  blocks: BlockRecord[];
}

export interface BlockRecord {
  reducer: number;
  count: number;
  bytes: number;
  elements: ElementRecord[];
}

export interface TaskFailure {
  type: string;
  message: string;
  position?: Position;
  /** The RDD being computed; absent when the action or the shuffle write failed. */
  rdd?: number;
  /** The element being worked on, if one was. */
  element?: string;
  /** Set for a fetch failure: the shuffle whose map output is missing. */
  shuffle?: number;
}

/** `remote` is another executor's memory or disk. */
export type StoredSource =
  | { place: "memory" | "disk" | "remote"; executor: number }
  | { place: "checkpoint" };

export interface ChangedCopy {
  name: string;
  before: string;
  after: string;
}

export interface AccumulatorRecord {
  id: number;
  /** The name that it was registered under. */
  name?: string;
  variable?: string;
  call: Call;
  initial: string;
}

export interface AccumulatorUpdate {
  accumulator: number;
  /** The task's own part, and the driver's value once that was merged. */
  added: string;
  total: string;
}

export interface BroadcastRecord {
  id: number;
  variable?: string;
  call: Call;
  bytes: number;
  text: string;
}

/** What the functions given to one call carry, as of the first stage that sent them. */
export interface ClosureRecord {
  call: number;
  bytes: number;
  /** The first few. */
  captures: CaptureRecord[];
}

export interface CaptureRecord {
  name: string;
  kind: "value" | "function" | "class" | "accumulator" | "broadcast";
  /** Of a value or a broadcast. */
  text: string;
  /** The function or class that uses it, if that has a name. */
  through?: string;
}

/** Something worth knowing about a line, which is not an error. */
export interface Note {
  position: Position;
  text: string;
}
