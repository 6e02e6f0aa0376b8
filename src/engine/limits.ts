import { formatCount } from "../trace/format-count";
import { overLimit } from "./errors";

/** Every size that a run is held to. docs/limits.md lists them. */
export const LIMITS = {
  sourceLength: 2_000_000,
  /** Brackets inside one another. */
  nesting: 100,
  partitions: 10_000,
  rdds: 20_000,
  /** RDDs in a row within a stage. Each takes stack, which in a browser may run out sooner. */
  stageDepth: 1200,
  /** Shuffles in a row within a job. */
  jobDepth: 1000,
  jobs: 20_000,
  stages: 100_000,
  tasks: 100_000,
  /** The trace has a record for each partition of each RDD that a task goes through. */
  computedPartitions: 500_000,
  shuffleBlocks: 1_000_000,
  buckets: 1_000_000,
  /** Elements that one job brings to the driver. */
  collected: 10_000_000,
  /** Bytes in one job's results, and in one serialized value or block. */
  serializedBytes: 500_000_000,
  /** JavaScript engines crash, and do not throw, when an array grows much beyond this. */
  collectionLength: 50_000_000,
  /** Bytes in a file that is read whole or decompressed, and in all that a run saves. */
  fileBytes: 500_000_000,
  /** Bytes in a text file that has to be turned into UTF-8. */
  convertedBytes: 200_000_000,
  /** Pairs that one partition of a cartesian product makes. */
  pairs: 100_000_000,
  /** Of the process that the command line runs a program in. A browser has its own. */
  memoryBytes: 4_000_000_000,
  /** What the braces in one path expand to, counting the steps on the way. */
  paths: 100_000,
  debugLines: 100_000,
  outputLines: 5_000_000,
  outputLength: 200_000_000,
} as const;

export function checkLimit(
  amount: number,
  limit: number,
  what: string,
  advice?: string,
): void {
  if (amount <= limit) return;
  throw overLimit(
    `Shuffleboard allows at most ${formatCount(limit)} ${what}, and this program needs more.`,
    advice,
  );
}

export function checkPartitions(count: number): void {
  checkLimit(count, LIMITS.partitions, "partitions in an RDD");
}

export function checkLength(length: number): void {
  checkLimit(length, LIMITS.collectionLength, "elements in one collection");
}

export function checkCollected(elements: number): void {
  checkLimit(
    elements,
    LIMITS.collected,
    "elements collected by one job",
    "Use take, count or a save, which do not bring every element to the driver.",
  );
}

const DEPTH_ADVICE =
  "Cut the lineage every hundred steps or so: call localCheckpoint or checkpoint, then an action.";

export function checkStageDepth(rdds: number): void {
  const what = "RDDs in a row in a lineage";
  checkLimit(rdds, LIMITS.stageDepth, what, DEPTH_ADVICE);
}

export function checkJobDepth(shuffles: number): void {
  const what = "shuffles in a row in one job's lineage";
  checkLimit(shuffles, LIMITS.jobDepth, what, DEPTH_ADVICE);
}

export function checkComputed(partitions: number): void {
  checkLimit(
    partitions,
    LIMITS.computedPartitions,
    "partitions computed in a run",
  );
}
