import type { PartitionRecord, TaskRecord, Trace } from "./trace";
import type { SelectionOf } from "./selection";

/** A partition as one task computed or read it. */
export interface Computation {
  task: TaskRecord;
  record: PartitionRecord;
}

/** The one that was asked for, or else the first that went furthest. */
export function computationOf(
  { tasks }: Trace,
  { rdd, partition, task: wanted }: SelectionOf<"partition">,
): Computation | undefined {
  const all = tasks.flatMap((task) =>
    task.partitions
      .filter((record) => record.rdd === rdd && record.index === partition)
      .map((record) => ({ task, record })),
  );
  return (
    all.find(({ task }) => task.id === wanted) ??
    all.find(({ record }) => record.exhausted) ??
    all.at(0)
  );
}

/** The texts from `start` up to `end`, if the trace has every one. */
export function recordedTexts(
  { elements }: PartitionRecord,
  start: number,
  end: number,
): string[] | undefined {
  const own = elements.filter(({ index }) => index >= start && index < end);
  return own.length === end - start ? own.map(({ text }) => text) : undefined;
}

/**
 * The page that a second run fetched. Undefined unless that run made the same partition, as far as
 * the first one's record can tell: a program that reads the clock may not.
 */
export function pageFrom(
  again: Trace | undefined,
  { task, record }: Computation,
): string[] | undefined {
  const twin = again?.tasks
    .find(({ id }) => id === task.id)
    ?.partitions.at(task.partitions.indexOf(record));
  const outline = ({ rdd, index, count, elements }: PartitionRecord) =>
    JSON.stringify([rdd, index, count, elements.map(({ text }) => text)]);
  return twin && outline(twin) === outline(record)
    ? twin.page?.texts
    : undefined;
}
