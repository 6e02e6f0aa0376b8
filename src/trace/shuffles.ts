import { perTrace } from "./per-trace";
import type {
  Call,
  FetchRecord,
  JobRecord,
  PartitionRecord,
  RddRecord,
  ShuffleRecord,
  TaskRecord,
  Trace,
} from "./trace";

/** A shuffle, with the RDDs on its two sides. */
export interface Shuffle extends ShuffleRecord {
  /** The RDD whose elements it moves. */
  moved: RddRecord;
  /** The RDD that reads it, and through which of its dependencies. */
  reader: RddRecord;
  dependency: number;
}

/** One reading of one block. */
export interface Reading {
  task: TaskRecord;
  partition: PartitionRecord;
  fetch: FetchRecord;
}

/** Every shuffle that the program built, by id, whether or not it ran. */
export const shufflesIn = perTrace(({ rdds }) => {
  const shuffles = new Map<number, Shuffle>();
  for (const reader of rdds) {
    reader.dependencies.forEach(({ parent, shuffle }, dependency) => {
      if (shuffle)
        shuffles.set(shuffle.id, {
          ...shuffle,
          moved: rdds[parent],
          reader,
          dependency,
        });
    });
  }
  return shuffles;
});

/** Those that a job writes or reads. One behind a skipped stage or a cache is neither. */
export function shufflesOfJob(trace: Trace, job: JobRecord): Shuffle[] {
  const own = new Set(job.stages);
  const computed = new Set(
    trace.tasks
      .filter(({ stage }) => own.has(stage))
      .flatMap(({ partitions }) => partitions)
      .flatMap(({ rdd, source }) => (source ? [] : rdd)),
  );
  return job.stages.flatMap((id) => {
    const { shuffle: written, status } = trace.stages[id];
    const shuffle = shufflesIn(trace).get(written ?? -1);
    return shuffle && (status !== "skipped" || computed.has(shuffle.reader.id))
      ? shuffle
      : [];
  });
}

const readings = perTrace(({ tasks }) => {
  const byMapTask = new Map<number, Reading[][]>();
  for (const task of tasks) {
    for (const partition of task.partitions) {
      for (const fetch of partition.fetches) {
        if (!byMapTask.has(fetch.mapTask)) byMapTask.set(fetch.mapTask, []);
        const blocks = byMapTask.get(fetch.mapTask)!;
        (blocks[partition.index] ??= []).push({ task, partition, fetch });
      }
    }
  }
  return byMapTask;
});

/** Each time that a map task's block for a reducer was fetched, in the order of the run. */
export function readingsOf(
  trace: Trace,
  mapTask: TaskRecord,
  reducer: number,
): Reading[] {
  return readings(trace).get(mapTask.id)?.[reducer] ?? [];
}

/** Whether the shuffle of a call deals elements out in turn. Its keys are then numbers of Spark's own. */
export function isDealing({ call }: { call: Call }): boolean {
  return ["repartition", "coalesce"].includes(call.method);
}
