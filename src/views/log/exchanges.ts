import type {
  LoggedJob,
  LoggedStage,
  LoggedTask,
  LoggedTrace,
} from "../../trace/logged";
import {
  earlierWriter,
  MEASURES,
  tasksOf,
  type Measure,
} from "../../trace/logged-stages";

/** One shuffle of a job, known by the stages on its two sides. */
export interface Exchange {
  map: LoggedStage;
  writer?: LoggedStage;
  /** Absent in a job that only writes it. */
  reader?: LoggedStage;
}

/** The stage whose tasks wrote a map stage's files: itself, or an earlier one if it was skipped. */
export function writerOf(
  trace: LoggedTrace,
  map: LoggedStage,
): LoggedStage | undefined {
  if (map.logged.attempts.length > 0) return map;
  return map.status === "skipped" ? earlierWriter(trace, map) : undefined;
}

/** Those that the job wrote or read, in the order of its stages. */
export function exchangesOf(trace: LoggedTrace, job: LoggedJob): Exchange[] {
  const notRun = new Set(job.logged.notRun);
  const stages = job.stages.map((id) => trace.stages[id]);
  const exchange = (map: LoggedStage, reader?: LoggedStage): Exchange => ({
    map,
    reader,
    writer: writerOf(trace, map),
  });
  const last = stages.at(-1);
  return [
    ...stages.flatMap((reader) =>
      reader.logged.parents
        .filter((parent) => !notRun.has(parent) || !notRun.has(reader.id))
        .map((parent) => exchange(trace.stages[parent], reader)),
    ),
    ...(last?.logged.writesShuffle ? [exchange(last)] : []),
  ];
}

export const ORDERS = ["By partition", "Largest first"] as const;
export type Order = (typeof ORDERS)[number];

/** Every attempt that a stage's tasks made. */
export function tasksInOrder(
  trace: LoggedTrace,
  stage: number,
  measure: Measure,
  order: Order,
): LoggedTask[] {
  return tasksOf(trace, stage)
    .map((task) => ({
      task,
      size: order === "Largest first" ? MEASURES[measure](task).records : 0,
    }))
    .sort(
      (a, b) =>
        b.size - a.size ||
        a.task.partition - b.task.partition ||
        a.task.id - b.task.id,
    )
    .map(({ task }) => task);
}
