import { EngineError, INSPECTED } from "./errors";

/**
 * A trace keeps only a sample of a large partition. Runs repeat exactly, so more of it can be had by
 * running again with one of these, which ends the run as soon as that task has ended.
 */
export interface Inspection {
  task: number;
  /** The partition's place among the task's `partitions`. */
  record: number;
  start: number;
  count: number;
  /** How much of each element's text to keep, if more than usual. */
  length?: number;
}

export function inspectionDone(): EngineError {
  return new EngineError(
    INSPECTED,
    "The run was only to fetch part of a partition.",
  );
}
