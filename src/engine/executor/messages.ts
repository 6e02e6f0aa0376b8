import type { TaskRecord } from "../../trace/trace";
import type { SavedFile } from "../files/file-system";
import type { Block, BlockId } from "../shuffle/block";
import type { Budget } from "./recorder";

export interface TaskDescription {
  id: number;
  stage: number;
  partitionId: number;
  /** The serialized `StageCode`: the lineage back to the nearest shuffles, closures and all. */
  code: Uint8Array;
  /** The serialized partition. */
  partition: Uint8Array;
  /** Every block that it may read, by ascending map partition. */
  inputs: BlockId[];
  budget: Budget;
}

export type ExecutorMessage =
  | { type: "launchTask"; task: TaskDescription }
  /** Files that the run saved and no disk holds. */
  | { type: "files"; files: SavedFile[] }
  /** From the driver: another executor needs these blocks for a stage. */
  | { type: "sendBlocks"; to: number; stage: number; blocks: BlockId[] }
  /** From another executor. */
  | { type: "blocks"; stage: number; blocks: Block[] };

export interface TaskOutcome {
  record: TaskRecord;
  /** What the task printed. */
  output: string;
  /** Of its failure: see `EngineError`. */
  advice?: string;
  unwrapped?: boolean;
  /** A result task's serialized value. */
  result: Uint8Array;
}
