import { group } from "d3-array";
import type { LoggedJob, LoggedStage, LoggedTask, LoggedTrace } from "./logged";
import { perTrace } from "./per-trace";
import { relationsOf } from "./relations";

// Questions about the stages of a trace that came from a log.

export const tasksOf = (trace: LoggedTrace, stage: number): LoggedTask[] =>
  relationsOf(trace).tasksOfStage[stage] as LoggedTask[];

export const jobOf = (trace: LoggedTrace, stage: number): LoggedJob =>
  relationsOf(trace).jobOfStage.get(stage) as LoggedJob;

export const endOf = ({ logged, milliseconds }: LoggedTask): number =>
  logged.start + milliseconds;

/** Each attempt at a partition writes all of its output again, so only the last success counts. */
export function finalTasks(trace: LoggedTrace, stage: number): LoggedTask[] {
  const done = tasksOf(trace, stage).filter(
    ({ logged }) => logged.outcome === "done",
  );
  const keyOf = ({ partition, stageAttempt, logged }: LoggedTask) =>
    logged.isIndex ? `${stageAttempt} ${partition}` : partition;
  return [...new Map(done.map((task) => [keyOf(task), task])).values()];
}

/** Whether a later attempt's tasks may repeat partitions without saying which. */
export function isAmbiguous(trace: LoggedTrace, stage: number): boolean {
  return tasksOf(trace, stage).some(({ logged }) => logged.isIndex);
}

export interface Amount {
  records: number;
  bytes: number;
}

/** What a task can move. */
export const MEASURES = {
  read: ({ shuffleRecordsRead, logged }) => ({
    records: shuffleRecordsRead,
    bytes: logged.metrics?.shuffleBytesRead ?? 0,
  }),
  written: ({ logged: { metrics } }) => ({
    records: metrics?.shuffleRecordsWritten ?? 0,
    bytes: metrics?.shuffleBytesWritten ?? 0,
  }),
  input: ({ logged: { metrics } }) => ({
    records: metrics?.inputRecords ?? 0,
    bytes: metrics?.inputBytes ?? 0,
  }),
  output: ({ logged: { metrics } }) => ({
    records: metrics?.outputRecords ?? 0,
    bytes: metrics?.outputBytes ?? 0,
  }),
} satisfies Record<string, (task: LoggedTask) => Amount>;
export type Measure = keyof typeof MEASURES;

export function totalOf(tasks: LoggedTask[], measure: Measure): Amount {
  const total = { records: 0, bytes: 0 };
  for (const task of tasks) {
    const { records, bytes } = MEASURES[measure](task);
    total.records += records;
    total.bytes += bytes;
  }
  return total;
}

const links = perTrace(({ stages }) => {
  const all = stages as LoggedStage[];
  const edges = all.flatMap((reader) =>
    reader.logged.parents.map((parent) => ({ parent, reader })),
  );
  const writers = all.filter(
    ({ logged }) => logged.writesShuffle && logged.attempts.length > 0,
  );
  return {
    edgesFrom: group(edges, ({ parent }) => parent),
    writersOfRdd: group(writers, ({ rdd }) => rdd),
  };
});

export function readersOf(trace: LoggedTrace, stage: number): LoggedStage[] {
  return (links(trace).edgesFrom.get(stage) ?? []).map(({ reader }) => reader);
}

/**
 * The earlier stage that wrote the shuffle files which stood in for a skipped one. A log has no
 * shuffle ids, so this is undefined unless only one stage could have.
 */
export function earlierWriter(
  trace: LoggedTrace,
  skipped: LoggedStage,
): LoggedStage | undefined {
  const earlier = (links(trace).writersOfRdd.get(skipped.rdd) ?? []).filter(
    ({ id }) => id < skipped.id,
  );
  const readingRdds = ({ id, rdd }: LoggedStage) =>
    readersOf(trace, id)
      .flatMap(({ rdds }) => rdds)
      .filter((each) =>
        trace.rdds[each].dependencies.some(
          ({ parent, logged }) => parent === rdd && logged,
        ),
      );
  const own = readingRdds(skipped);
  // A query's map job has no reader yet.
  const fitting = earlier.filter((stage) => {
    const theirs = readingRdds(stage);
    return theirs.length === 0 || theirs.some((rdd) => own.includes(rdd));
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}
