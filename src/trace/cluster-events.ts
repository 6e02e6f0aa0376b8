/** What happens to the executors beside their tasks, in order. */
export type ClusterEvent = Happening & {
  /** How many of the trace's tasks came before it. What a task did comes right after that task. */
  afterTasks: number;
  /** Absent between jobs. */
  job?: number;
};

export type Happening =
  StorageEvent | BroadcastEvent | ExecutorLost | Checkpointed;

export type StorageEvent = BlockStored | BlockDropped;

export interface BlockStored {
  type: "blockStored";
  executor: number;
  rdd: number;
  partition: number;
  /** The disk is simulated. */
  place: "memory" | "disk";
  count: number;
  /** Of objects in memory, an estimate. */
  bytes: number;
  /** An `evicted` block has moved from memory to the disk. */
  cause: "computed" | "replica" | "evicted";
}

export interface BlockDropped {
  type: "blockDropped";
  executor: number;
  rdd: number;
  partition: number;
  /** With `noRoom`, it was computed and never stored. */
  reason: "evicted" | "noRoom" | "unpersisted";
}

export interface BroadcastEvent {
  type: "broadcastSent" | "broadcastRemoved";
  executor: number;
  broadcast: number;
}

/** Its cached blocks, shuffle output and broadcasts went with it. An empty one took its number. */
export interface ExecutorLost {
  type: "executorLost";
  executor: number;
  /** Why it died, unless the settings killed it. */
  reason?: string;
}

/** From here on, `rdd` depends only on `checkpoint`. */
export interface Checkpointed {
  type: "checkpointed";
  rdd: number;
  checkpoint: number;
  /** A local checkpoint is only the RDD's cached blocks, and is lost with them. */
  isLocal: boolean;
}
