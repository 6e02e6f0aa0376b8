import { recordsRead, recordsWritten } from "../trace/report";
import type { PartitionRecord, Trace } from "../trace/trace";

/** A number that can be read from any run. */
export interface Measure {
  name: string;
  of(trace: Trace): number;
}

export const sum = (amounts: number[]): number =>
  amounts.reduce((total, amount) => total + amount, 0);

/** Each time that a task computed a partition, rather than read it from a cache or a checkpoint. */
function computed({ tasks }: Trace): PartitionRecord[] {
  return tasks.flatMap((task) => task.partitions).filter((p) => !p.source);
}

/** Those of the RDDs that have no parent. */
export function inputPartitions(trace: Trace): PartitionRecord[] {
  return computed(trace).filter(
    ({ rdd }) => trace.rdds[rdd].dependencies.length === 0,
  );
}

export const JOBS: Measure = { name: "Jobs", of: ({ jobs }) => jobs.length };

export const TASKS: Measure = {
  name: "Tasks",
  of: ({ tasks }) => tasks.length,
};

export const SHUFFLES: Measure = {
  name: "Shuffles",
  of: ({ stages }) => new Set(stages.flatMap((s) => s.shuffle ?? [])).size,
};

export const RECORDS_SHUFFLED: Measure = {
  name: "Records shuffled",
  of: ({ tasks }) => sum(tasks.map(recordsWritten)),
};

export const LARGEST_FETCH: Measure = {
  name: "Records one task fetches",
  of: ({ tasks }) => tasks.reduce((n, t) => Math.max(n, recordsRead(t)), 0),
};

export const INPUT_READ: Measure = {
  name: "Input records read",
  of: (trace) => sum(inputPartitions(trace).map(({ count }) => count)),
};

export const INPUT_PARTITIONS: Measure = {
  name: "Input partitions",
  of: (trace) =>
    new Set(inputPartitions(trace).map((p) => `${p.rdd} ${p.index}`)).size,
};

export const LARGEST_INPUT: Measure = {
  name: "Largest input partition",
  of: (trace) =>
    inputPartitions(trace).reduce((n, { count }) => Math.max(n, count), 0),
};

export const ELEMENTS_MADE: Measure = {
  name: "Elements after the source",
  of: (trace) =>
    sum(computed(trace).map(({ count }) => count)) - INPUT_READ.of(trace),
};

export const RESULT_PARTITIONS: Measure = {
  name: "Partitions of the result",
  of: ({ stages, rdds }) => rdds[stages.at(-1)?.rdd ?? -1]?.partitions ?? 0,
};

export const CACHED_RDDS: Measure = {
  name: "Cached RDDs",
  of: ({ events }) =>
    new Set(events.flatMap((e) => (e.type === "blockStored" ? e.rdd : [])))
      .size,
};

export const CHECKPOINTS: Measure = {
  name: "Reliable checkpoints",
  of: ({ events }) =>
    events.filter((e) => e.type === "checkpointed" && !e.isLocal).length,
};

export const LOST_CHANGES: Measure = {
  name: "Changes lost in tasks",
  of: ({ tasks }) => tasks.flatMap((task) => task.changedCopies ?? []).length,
};

/** Only an executor that had done some work, and was lost with work still to come. */
export const LOSSES: Measure = {
  name: "Executors lost midway",
  of: ({ events, tasks }) =>
    events.filter(
      ({ afterTasks, ...event }) =>
        event.type === "executorLost" &&
        afterTasks < tasks.length &&
        tasks.slice(0, afterTasks).some((t) => t.executor === event.executor),
    ).length,
};
