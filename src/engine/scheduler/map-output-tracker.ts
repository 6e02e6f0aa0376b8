import type { TaskRecord } from "../../trace/trace";
import type { BlockId } from "../shuffle/block";

export interface BlockLocation {
  id: BlockId;
  executor: number;
}

interface Shuffle {
  /** By map partition. */
  writers: Map<number, TaskRecord>;
  /** The reducers that any map task has ever written for. */
  reducers: Set<number>;
  byReducer?: Map<number, BlockLocation[]>;
}

/** Which executor holds each shuffle block. Map output outlives the job that wrote it. */
export class MapOutputTracker {
  private readonly shuffles = new Map<number, Shuffle>();

  register(id: number, task: TaskRecord): void {
    const { writers, reducers } = this.shuffles.get(id) ?? {
      writers: new Map<number, TaskRecord>(),
      reducers: new Set<number>(),
    };
    writers.set(task.partition, task);
    for (const { reducer } of task.shuffleWrite!.blocks) reducers.add(reducer);
    this.shuffles.set(id, { writers, reducers });
  }

  has(id: number, mapPartition: number): boolean {
    return this.shuffles.get(id)?.writers.has(mapPartition) ?? false;
  }

  isComplete(id: number, mapPartitions: number): boolean {
    return (this.shuffles.get(id)?.writers.size ?? 0) === mapPartitions;
  }

  wasEverWritten(id: number, reducer: number): boolean {
    return this.shuffles.get(id)?.reducers.has(reducer) ?? false;
  }

  /** The blocks that hold records for a reducer, by ascending map partition. */
  blocksFor(id: number, reducer: number): BlockLocation[] {
    const shuffle = this.shuffles.get(id);
    if (!shuffle) return [];
    return (
      (shuffle.byReducer ??= byReducer(id, [...shuffle.writers.values()])).get(
        reducer,
      ) ?? []
    );
  }

  removeExecutor(executor: number): void {
    for (const shuffle of this.shuffles.values()) {
      shuffle.byReducer = undefined;
      for (const [partition, task] of shuffle.writers) {
        if (task.executor === executor) shuffle.writers.delete(partition);
      }
    }
  }
}

function byReducer(
  shuffle: number,
  writers: TaskRecord[],
): Map<number, BlockLocation[]> {
  const blocks = new Map<number, BlockLocation[]>();
  for (const { partition, executor, shuffleWrite } of writers.sort(
    (a, b) => a.partition - b.partition,
  )) {
    for (const { reducer } of shuffleWrite!.blocks) {
      if (!blocks.has(reducer)) blocks.set(reducer, []);
      blocks
        .get(reducer)!
        .push({ id: { shuffle, map: partition, reducer }, executor });
    }
  }
  return blocks;
}
