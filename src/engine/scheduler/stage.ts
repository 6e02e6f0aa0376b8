import type { Call, StageRecord } from "../../trace/trace";
import type { ResultFunction } from "../executor/task-runner";
import type { ShuffleDependency } from "../rdd/dependency";
import type { RDD } from "../rdd/rdd";

export interface Stage {
  record: StageRecord;
  rdd: RDD;
  /** One task for each, unless its output exists already. */
  partitions: number[];
  /** What becomes of each partition's elements. */
  sink: ShuffleDependency | ResultFunction;
  /** The call that the sink belongs to. */
  call: Call;
  /** By the shuffle that each writes. */
  parents: Map<ShuffleDependency, Stage>;
  /** For a result stage: what has come back, by partition. */
  results: Map<number, unknown>;
  attempts: number;
  /** How many attempts in a row have ended in a fetch failure. */
  fetchFailures: number;
}
