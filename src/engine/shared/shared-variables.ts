import type { AccumulatorV2 } from "./accumulator";

/** What the serializer meets of shared variables in one process. */
export class SharedVariables {
  /** The ids of the broadcasts that have been written since this was last cleared. */
  readonly broadcastsWritten = new Set<number>();
  /** In a task: its own copy of each accumulator that has reached it. */
  accumulators?: AccumulatorV2[];
  /** On an executor: each broadcast's bytes, and its value once a task has asked for it. */
  readonly broadcasts = new Map<
    number,
    { bytes: Uint8Array; read?: { value: unknown } }
  >();
}
