import type { TaskRecord } from "../../trace/trace";
import type { BlockId } from "../shuffle/block";

export interface BlockLocation {
  id: BlockId;
  executor: number;
}

/** Which executor holds each shuffle block. Map output outlives the job that wrote it. */
export class MapOutputTracker {
  private readonly shuffles = new Map<number, Map<number, BlockLocation[]>>();

  /** `tasks` are all the stage's tasks, in partition order. */
  register(shuffle: number, tasks: TaskRecord[]): void {
    const byReducer = new Map<number, BlockLocation[]>();
    for (const { partition, executor, shuffleWrite } of tasks) {
      for (const { reducer } of shuffleWrite!.blocks) {
        if (!byReducer.has(reducer)) byReducer.set(reducer, []);
        byReducer
          .get(reducer)!
          .push({ id: { shuffle, map: partition, reducer }, executor });
      }
    }
    this.shuffles.set(shuffle, byReducer);
  }

  isAvailable(shuffle: number): boolean {
    return this.shuffles.has(shuffle);
  }

  /** The blocks that hold records for a reducer, by ascending map partition. */
  blocksFor(shuffle: number, reducer: number): BlockLocation[] {
    return this.shuffles.get(shuffle)?.get(reducer) ?? [];
  }
}
