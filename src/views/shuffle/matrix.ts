import { sum } from "d3-array";
import { historyOf } from "../../trace/history";
import type { Moment } from "../../trace/moment";
import type { Shuffle } from "../../trace/shuffles";
import type {
  BlockRecord,
  PartitionRecord,
  TaskRecord,
  Trace,
} from "../../trace/trace";

/**
 * One shuffle at one moment of a job: a *row* for each map partition, a *column* for each reduce
 * partition, and where they cross, the block that the one wrote for the other.
 */
export interface Matrix {
  rows: Row[];
  columns: Column[];
  written: Amount;
  /** What this job's tasks have fetched, or are fetching. */
  traffic: Record<Route, Amount>;
}

export type Measure = "records" | "bytes";
export type Amount = Record<Measure | "blocks", number>;
export type Route = "local" | "remote";

export interface Row {
  /** `kept` is the output of an earlier job's task. */
  phase: "waiting" | "running" | "written" | "kept" | "lost";
  task?: TaskRecord;
  /** How many records went into the write, before any combining. */
  before: number;
  written: Amount;
  /** By reducer. An empty bucket makes no block. */
  blocks: Map<number, BlockRecord>;
}

export interface Column {
  phase: "waiting" | "fetching" | "merged" | "cached" | "failed";
  task?: TaskRecord;
  /** The reduce partition, as that task computed it. */
  partition?: PartitionRecord;
  written: Amount;
  /** By map partition: the executor that its block was fetched from. */
  sources: Map<number, number>;
  /** The records that it read from this shuffle, and from the other sides of a cogroup. */
  read: number;
  readElsewhere: number;
}

/** A moment in a job that began at `start`, with the tasks that are under way. */
export interface Position {
  start: Moment;
  now: Moment;
  running: TaskRecord[];
}

/** Whether its task has yet to write. */
export const isPending = ({ phase }: Row): boolean =>
  phase === "waiting" || phase === "running";

export const nothing = (): Amount => ({ blocks: 0, records: 0, bytes: 0 });

export function addBlock(amount: Amount, block: BlockRecord): void {
  amount.blocks++;
  amount.records += block.count;
  amount.bytes += block.bytes;
}

export function matrixAt(
  trace: Trace,
  shuffle: Shuffle,
  position: Position,
): Matrix {
  const matrix: Matrix = {
    rows: rowsAt(trace, shuffle, position),
    columns: Array.from({ length: shuffle.partitioner.partitions }, () => ({
      phase: "waiting",
      written: nothing(),
      sources: new Map(),
      read: 0,
      readElsewhere: 0,
    })),
    written: nothing(),
    traffic: { local: nothing(), remote: nothing() },
  };
  for (const row of matrix.rows) {
    for (const block of row.blocks.values()) {
      addBlock(row.written, block);
      addBlock(matrix.columns[block.reducer].written, block);
      addBlock(matrix.written, block);
    }
  }
  addReaders(matrix, trace, shuffle, position);
  return matrix;
}

const blockMaps = new WeakMap<TaskRecord, Map<number, BlockRecord>>();

/** A matrix is made for every frame of a playing shuffle, so this is kept. */
function blocksOf(task: TaskRecord): Map<number, BlockRecord> {
  if (!blockMaps.has(task)) {
    const blocks = task.shuffleWrite?.blocks ?? [];
    blockMaps.set(task, new Map(blocks.map((each) => [each.reducer, each])));
  }
  return blockMaps.get(task)!;
}

function rowsAt(
  trace: Trace,
  { id, moved }: Shuffle,
  { start, now, running }: Position,
): Row[] {
  const history = historyOf(trace);
  const blank = (phase: Row["phase"], task?: TaskRecord): Row => ({
    phase,
    task,
    before: 0,
    written: nothing(),
    blocks: new Map(),
  });
  const rows = Array.from({ length: moved.partitions ?? 0 }, () =>
    blank("waiting"),
  );
  const losses = new Set(
    history.losses.filter((loss) => trace.events.indexOf(loss) < now.events),
  );
  for (const task of history.lastWriters(id, now.tasks)) {
    const phase = losses.has(history.lossAfter(task)!)
      ? "lost"
      : history.placeOf(task) < start.tasks
        ? "kept"
        : "written";
    rows[task.partition] = {
      ...blank(phase, task),
      before: task.partitions.at(0)?.count ?? 0,
      blocks: blocksOf(task),
    };
  }
  for (const task of running) {
    if (trace.stages[task.stage].shuffle === id)
      rows[task.partition] = blank("running", task);
  }
  return rows;
}

function addReaders(
  { columns, traffic }: Matrix,
  trace: Trace,
  { reader, dependency }: Shuffle,
  { start, now, running }: Position,
): void {
  const byId = new Map(trace.tasks.map((task) => [task.id, task]));
  const ended = trace.tasks.slice(start.tasks, now.tasks);
  for (const task of [...ended, ...running]) {
    task.partitions.forEach((partition, place) => {
      if (partition.rdd !== reader.id) return;
      const column = columns[partition.index];
      // A partition that this job merged and cached is still told as merged.
      if (partition.source && column.phase !== "waiting") return;
      const own = partition.fetches.filter(
        (fetch) => fetch.dependency === dependency,
      );
      const narrowSides = task.partitions.filter(
        (other) => other.reader?.record === place,
      );
      column.task = task;
      column.partition = partition;
      column.phase = partition.source
        ? "cached"
        : running.includes(task)
          ? "fetching"
          : task.failure && !partition.exhausted
            ? "failed"
            : "merged";
      column.read = sum(own, ({ records }) => records);
      column.readElsewhere =
        sum(partition.fetches, ({ records }) => records) -
        column.read +
        sum(narrowSides, ({ count }) => count);
      column.sources.clear();
      for (const { mapTask } of own) {
        const writer = byId.get(mapTask)!;
        const route = writer.executor === task.executor ? "local" : "remote";
        column.sources.set(writer.partition, writer.executor);
        addBlock(traffic[route], blocksOf(writer).get(partition.index)!);
      }
    });
  }
}
