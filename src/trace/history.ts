import type {
  ClusterEvent,
  ExecutorLost,
  StorageEvent,
} from "./cluster-events";
import { append } from "./append";
import { perTrace } from "./per-trace";
import type { TaskRecord, Trace } from "./trace";

export type Loss = ClusterEvent & ExecutorLost;
export type BlockEvent = ClusterEvent & StorageEvent;

export interface BlockId {
  rdd: number;
  partition: number;
}

export const blockKey = ({ rdd, partition }: BlockId): string =>
  `${rdd}_${partition}`;

export const historyOf = perTrace((trace) => new History(trace));

/** What came before and after each task and each cached block. */
export class History {
  readonly losses: Loss[] = [];
  private readonly places = new Map<TaskRecord, number>();
  private readonly repeats = new Map<TaskRecord, "rerun" | "retry">();
  private readonly writers = new Map<number, TaskRecord[]>();
  private readonly blocks = new Map<string, BlockEvent[]>();

  constructor({ tasks, stages, events }: Trace) {
    const [written, failed] = [new Set<string>(), new Set<string>()];
    for (const task of tasks) {
      const { shuffle } = stages[task.stage];
      const output = `${shuffle} ${task.partition}`;
      const work = `${task.stage} ${task.partition}`;
      this.places.set(task, this.places.size);
      if (written.has(output)) this.repeats.set(task, "rerun");
      else if (failed.has(work)) this.repeats.set(task, "retry");
      if (task.failure) failed.add(work);
      else if (shuffle !== undefined) {
        written.add(output);
        append(this.writers, shuffle, task);
      }
    }
    for (const event of events) {
      if (event.type === "executorLost") this.losses.push(event);
      if (event.type === "blockStored" || event.type === "blockDropped")
        append(this.blocks, blockKey(event), event);
    }
  }

  /** Its index in the trace's tasks. */
  placeOf(task: TaskRecord): number {
    return this.places.get(task)!;
  }

  /** A *rerun* makes map output that was lost; a *retry* follows a failed attempt. */
  repeatOf(task: TaskRecord): "rerun" | "retry" | undefined {
    return this.repeats.get(task);
  }

  /** The last task to write each map partition of a shuffle, among the first `tasks`. */
  lastWriters(shuffle: number, tasks: number): TaskRecord[] {
    const earlier = (this.writers.get(shuffle) ?? []).filter(
      (task) => this.placeOf(task) < tasks,
    );
    return [...new Map(earlier.map((task) => [task.partition, task])).values()];
  }

  /** The first loss of an executor once `tasks` have ended. */
  lossOf(executor: number, tasks: number): Loss | undefined {
    return this.losses.find(
      (loss) => loss.executor === executor && loss.afterTasks >= tasks,
    );
  }

  /** The loss that took what a task left on its executor. */
  lossAfter(task: TaskRecord): Loss | undefined {
    return this.lossOf(task.executor, this.placeOf(task) + 1);
  }

  eventsOf(block: BlockId): BlockEvent[] {
    return this.blocks.get(blockKey(block)) ?? [];
  }

  /** What took a block away before a task that had to compute it. Undefined if it was never made. */
  whyMissing(block: BlockId, task: TaskRecord): BlockEvent | Loss | undefined {
    const place = this.placeOf(task);
    const events = this.eventsOf(block);
    const earlier = events.filter(({ afterTasks }) => afterTasks <= place);
    if (earlier.length === 0) return undefined;
    const holders = new Map(earlier.map((event) => [event.executor, event]));
    const endings = [...holders.values()].flatMap((event) => {
      if (event.type === "blockDropped") return event;
      const loss = this.lossOf(event.executor, event.afterTasks);
      return loss && loss.afterTasks <= place ? loss : [];
    });
    // A task can push out a block that it goes on to need.
    return (
      endings.sort((a, b) => a.afterTasks - b.afterTasks).at(-1) ??
      events.find(
        ({ type, afterTasks }) => type === "blockDropped" && afterTasks > place,
      )
    );
  }
}
