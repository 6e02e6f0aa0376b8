import { recordsWritten } from "./report";
import { shufflesIn, type Shuffle } from "./shuffles";
import type {
  BlockRecord,
  PartitionRecord,
  RddRecord,
  TaskRecord,
  Trace,
} from "./trace";

/** What a run's successful tasks did, by RDD and by shuffle. */
export class RunIndex {
  readonly children: RddRecord[][];
  readonly records: PartitionRecord[][];
  /** By shuffle: one task for each map partition that was written. */
  private readonly written = new Map<number, Map<number, TaskRecord>>();

  constructor(readonly trace: Trace) {
    this.children = trace.rdds.map(() => []);
    this.records = trace.rdds.map(() => []);
    for (const rdd of trace.rdds)
      for (const { parent } of rdd.dependencies)
        this.children[parent].push(rdd);
    for (const task of trace.tasks.filter(({ failure }) => !failure)) {
      for (const record of task.partitions)
        this.records[record.rdd].push(record);
      const { shuffle } = trace.stages[task.stage];
      if (shuffle !== undefined)
        this.written.set(
          shuffle,
          (this.written.get(shuffle) ?? new Map<number, TaskRecord>()).set(
            task.partition,
            task,
          ),
        );
    }
  }

  writers(shuffle: number): TaskRecord[] {
    return [...(this.written.get(shuffle)?.values() ?? [])];
  }

  shuffled(shuffle: number): number {
    return this.writers(shuffle).reduce(
      (sum, task) => sum + recordsWritten(task),
      0,
    );
  }

  blocks(shuffle: number): BlockRecord[] {
    return this.writers(shuffle).flatMap((task) => task.shuffleWrite!.blocks);
  }

  /** Each shuffle that was written in full. */
  shuffles(): Shuffle[] {
    return [...shufflesIn(this.trace).values()].filter(
      ({ id, moved }) => this.written.get(id)?.size === moved.partitions,
    );
  }
}
