import type { BlockStored } from "./cluster-events";
import { blockKey, type Loss } from "./history";
import { mergeOrder, type Moment } from "./moment";
import type { AccumulatorRecord, TaskRecord, Trace } from "./trace";

export interface Holdings {
  blocks: BlockStored[];
  /** The map tasks whose shuffle files it has. */
  outputs: TaskRecord[];
  broadcasts: number[];
}

export interface ExecutorState extends Holdings {
  executor: number;
  /** What went each time that it was lost. */
  losses: (Holdings & { event: Loss })[];
}

/** What each executor holds at a moment. The first is executor 1. */
export function executorsAt(trace: Trace, moment: Moment): ExecutorState[] {
  const stores = Array.from(
    { length: trace.executors },
    (_, index) => new Store(index + 1),
  );
  let ended = 0;
  const endTasks = (count: number) => {
    for (; ended < count; ended++) {
      const task = trace.tasks[ended];
      if (task.shuffleWrite && !task.failure)
        stores[task.executor - 1].outputs.push(task);
    }
  };
  for (const event of trace.events.slice(0, moment.events)) {
    endTasks(event.afterTasks);
    if (event.type === "checkpointed") continue;
    const store = stores[event.executor - 1];
    switch (event.type) {
      case "blockStored": {
        // A replica that moves to the disk is still a replica.
        const isCopy =
          event.cause === "evicted" &&
          store.blocks.get(blockKey(event))?.cause === "replica";
        const block = isCopy ? { ...event, cause: "replica" as const } : event;
        store.blocks.set(blockKey(event), block);
        break;
      }
      case "blockDropped":
        store.blocks.delete(blockKey(event));
        break;
      case "broadcastSent":
        store.broadcasts.add(event.broadcast);
        break;
      case "broadcastRemoved":
        store.broadcasts.delete(event.broadcast);
        break;
      case "executorLost":
        store.lose(event);
    }
  }
  endTasks(moment.tasks);
  return stores.map((store) => ({
    executor: store.executor,
    losses: store.losses,
    ...store.holdings(),
  }));
}

class Store {
  readonly blocks = new Map<string, BlockStored>();
  readonly broadcasts = new Set<number>();
  readonly losses: ExecutorState["losses"] = [];
  outputs: TaskRecord[] = [];

  constructor(readonly executor: number) {}

  holdings(): Holdings {
    return {
      blocks: [...this.blocks.values()],
      outputs: this.outputs,
      broadcasts: [...this.broadcasts],
    };
  }

  lose(event: Loss): void {
    this.losses.push({ event, ...this.holdings() });
    this.blocks.clear();
    this.broadcasts.clear();
    this.outputs = [];
  }
}

export interface AccumulatorState {
  record: AccumulatorRecord;
  /** As of the last part that was merged. What the driver itself does to it shows with the next. */
  value: string;
  parts: { task: TaskRecord; added: string }[];
}

export function accumulatorsAt(
  trace: Trace,
  { merges }: Pick<Moment, "merges">,
): AccumulatorState[] {
  const states = new Map(
    trace.accumulators.map((record): [number, AccumulatorState] => [
      record.id,
      { record, value: record.initial, parts: [] },
    ]),
  );
  for (const task of mergeOrder(trace).slice(0, merges)) {
    for (const { accumulator, added, total } of task.accumulators!) {
      const state = states.get(accumulator);
      if (!state) continue;
      state.value = total;
      state.parts.push({ task, added });
    }
  }
  return [...states.values()];
}
