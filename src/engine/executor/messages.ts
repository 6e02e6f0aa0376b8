import type { StorageEvent } from "../../trace/cluster-events";
import type { TaskRecord } from "../../trace/trace";
import type { CapturePlace } from "../closures/lost-changes";
import type { SavedFile } from "../files/file-system";
import type { Block, BlockId } from "../shuffle/block";
import type { Level } from "../storage/block-manager";
import type { CachedBlockId, PackedBlock } from "../storage/cached-block";
import type { Budget } from "./recorder";

export interface TaskDescription {
  id: number;
  stage: number;
  stageAttempt: number;
  partitionId: number;
  attempt: number;
  /** The serialized `StageCode`: the lineage back to the nearest shuffles, closures and all. */
  code: Uint8Array;
  /** The serialized partition. */
  partition: Uint8Array;
  /** Every shuffle block that it may read, by ascending map partition. */
  inputs: BlockId[];
  /** The shuffles that it may read whose map output is incomplete. Reading one is a fetch failure. */
  incompleteShuffles: number[];
  checkpoints: PackedBlock[];
  /** It starts once each of `senders` has made its delivery for this wave. */
  wave: number;
  senders: number[];
  budget: Budget;
}

/** What one executor sends another for one wave of tasks. */
export interface Delivery {
  wave: number;
  from: number;
  blocks: Block[];
  cached: PackedBlock[];
}

export type ExecutorMessage =
  | { type: "launchTask"; task: TaskDescription }
  /** Files that the run saved and no disk holds. */
  | { type: "files"; files: SavedFile[] }
  | { type: "broadcast"; id: number; bytes: Uint8Array }
  | { type: "removeBroadcast"; id: number }
  | { type: "removeBlocks"; blocks: CachedBlockId[] }
  /** From the driver: another executor needs these for a wave. */
  | {
      type: "deliver";
      to: number;
      wave: number;
      blocks: BlockId[];
      cached: CachedBlockId[];
    }
  | { type: "delivery"; delivery: Delivery }
  /** From the driver: another executor should keep a copy, and reply to `request`. */
  | {
      type: "replicate";
      to: number;
      request: number;
      block: CachedBlockId;
      level: Level;
    }
  | { type: "replica"; request: number; block?: PackedBlock; level: Level };

export interface TaskOutcome {
  record: TaskRecord;
  /** What the task printed. */
  output: string;
  /** Of its failure: see `EngineError`. */
  advice?: string;
  unwrapped?: boolean;
  storage: StorageEvent[];
  changedCaptures: CapturePlace[];
  /** The serialized `TaskResult`. */
  result: Uint8Array;
}

export type Reply =
  | { type: "outcome"; outcome: TaskOutcome }
  | { type: "replicated"; request: number; storage: StorageEvent[] }
  /** From the host, for a worker that ended by itself. */
  | { type: "died"; executor: number; reason: string };
