import type { Call, StageRecord } from "../../trace/trace";
import type { ResultFunction } from "../executor/task-runner";
import type { ShuffleDependency } from "../rdd/dependency";
import type { RDD } from "../rdd/rdd";

export interface Stage {
  record: StageRecord;
  rdd: RDD;
  /** One task for each. */
  partitions: number[];
  /** What becomes of each partition's elements. */
  sink: ShuffleDependency | ResultFunction;
  /** The call that the sink belongs to. */
  call: Call;
  parents: Stage[];
}
