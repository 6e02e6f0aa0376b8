import { append } from "./append";
import { executorsAt } from "./cluster-state";
import type { Moment } from "./moment";
import { perTrace } from "./per-trace";
import type { Trace } from "./trace";

export interface PartitionId {
  rdd: number;
  partition: number;
}

/** What the executors have at the moment in question. */
export interface Survivors {
  /** Cached somewhere, or checkpointed. */
  isKept(id: PartitionId): boolean;
  hasMapOutput(shuffle: number, mapPartition: number): boolean;
}

export interface Recomputation {
  /** The partition itself, and then what it would take, nearest first. */
  computed: PartitionId[];
  /** Where that would stop: at cached or checkpointed partitions, and at the map tasks' files. */
  kept: PartitionId[];
  mapOutputs: (PartitionId & { shuffle: number })[];
  /** The map tasks that would have to write their files. */
  mapTasks: (PartitionId & { shuffle: number })[];
}

/** What losing one copy of a partition would cost, at a moment of the run. */
export interface PartitionLoss extends Recomputation {
  lost: PartitionId;
  /** The executors that have it cached. */
  copies: number[];
  isCheckpointed: boolean;
}

const keyOf = ({ rdd, partition }: PartitionId): string =>
  `${rdd} ${partition}`;

const narrowParentsOf = perTrace((trace) => {
  const narrowParents = new Map<string, PartitionId[]>();
  for (const { partitions } of trace.tasks) {
    for (const { rdd, index, reader } of partitions) {
      if (!reader) continue;
      const child = partitions[reader.record];
      const key = keyOf({ rdd: child.rdd, partition: child.index });
      append(narrowParents, key, { rdd, partition: index });
    }
  }
  return narrowParents;
});

/** What would be done to get a partition back if it were lost, judged by how the run computed it. */
export function recomputation(
  trace: Trace,
  lost: PartitionId,
  survivors: Survivors,
): Recomputation {
  const narrowParents = narrowParentsOf(trace);
  const computed = new Map([[keyOf(lost), lost]]);
  const kept = new Map<string, PartitionId>();
  const mapOutputs: Recomputation["mapOutputs"] = [];
  const mapTasks: Recomputation["mapTasks"] = [];
  const shuffles = new Set<number>();
  const need = (id: PartitionId) =>
    (survivors.isKept(id) ? kept : computed).set(keyOf(id), id);
  for (const [key, { rdd }] of computed) {
    for (const parent of narrowParents.get(key) ?? []) need(parent);
    for (const { parent, shuffle } of trace.rdds[rdd].dependencies) {
      if (!shuffle || shuffles.has(shuffle.id)) continue;
      shuffles.add(shuffle.id);
      // A reducer needs every map task's output, even one that has nothing for it.
      for (
        let partition = 0;
        partition < (trace.rdds[parent].partitions ?? 0);
        partition++
      ) {
        if (survivors.hasMapOutput(shuffle.id, partition))
          mapOutputs.push({ rdd: parent, partition, shuffle: shuffle.id });
        else {
          mapTasks.push({ rdd: parent, partition, shuffle: shuffle.id });
          need({ rdd: parent, partition });
        }
      }
    }
  }
  return {
    computed: [...computed.values()],
    kept: [...kept.values()],
    mapOutputs,
    mapTasks,
  };
}

export function lossAt(
  trace: Trace,
  lost: PartitionId,
  moment: Moment,
): PartitionLoss {
  const executors = executorsAt(trace, moment);
  const cached = new Set(executors.flatMap(({ blocks }) => blocks.map(keyOf)));
  const checkpointed = new Set(
    trace.events.flatMap((event) =>
      event.type === "checkpointed" &&
      !event.isLocal &&
      event.afterTasks <= moment.tasks
        ? event.rdd
        : [],
    ),
  );
  const written = new Set(
    executors
      .flatMap(({ outputs }) => outputs)
      .map(
        ({ stage, partition }) => `${trace.stages[stage].shuffle} ${partition}`,
      ),
  );
  const copies = executors
    .filter(({ blocks }) => blocks.some((each) => keyOf(each) === keyOf(lost)))
    .map(({ executor }) => executor);
  const isCheckpointed = checkpointed.has(lost.rdd);
  const work =
    isCheckpointed || copies.length > 1
      ? { computed: [], kept: [lost], mapOutputs: [], mapTasks: [] }
      : recomputation(trace, lost, {
          isKept: (id) => checkpointed.has(id.rdd) || cached.has(keyOf(id)),
          hasMapOutput: (shuffle, partition) =>
            written.has(`${shuffle} ${partition}`),
        });
  return { lost, copies, isCheckpointed, ...work };
}

/** How many times each of an RDD's partitions was computed rather than read, by RDD. */
export function timesComputed({ rdds, tasks }: Trace): Map<number, number>[] {
  const times = rdds.map(() => new Map<number, number>());
  for (const { partitions } of tasks.filter(({ failure }) => !failure)) {
    for (const { rdd, index, source } of partitions) {
      if (!source) times[rdd].set(index, (times[rdd].get(index) ?? 0) + 1);
    }
  }
  return times;
}
