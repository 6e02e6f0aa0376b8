import type { ClusterEvent } from "./cluster-events";
import { historyOf, type Loss } from "./history";
import type { JobRecord, TaskRecord, Trace } from "./trace";

/** A point in a run: how many of the trace's tasks have ended, of its events have happened, and of `mergeOrder` have been merged. */
export interface Moment {
  tasks: number;
  events: number;
  merges: number;
}

/**
 * Where a job starts and ends. An executor that is lost after a job's last task is lost at the
 * start of the next job that has tasks, since that is the one which has to cope.
 */
export function extentOf(
  trace: Trace,
  job: JobRecord,
): { start: Moment; end: Moment } {
  const { tasks, events } = trace;
  const before = (stage: number) =>
    firstIndex(tasks, (task) => task.stage >= stage);
  const [first, last] = [before(job.stages[0]), before(job.stages.at(-1)! + 1)];
  const isHandedOn = (event: ClusterEvent, place: number) =>
    event.type === "executorLost" &&
    event.afterTasks === place &&
    first < last &&
    place < tasks.length;
  const from = firstIndex(
    events,
    (event) =>
      event.afterTasks > first ||
      (event.job ?? -1) >= job.id ||
      isHandedOn(event, first),
  );
  const to = firstIndex(
    events,
    (event, index) =>
      index >= from &&
      (event.afterTasks > last ||
        (event.afterTasks === last &&
          (event.job !== job.id || isHandedOn(event, last)))),
  );
  const moment = (ended: number, happened: number): Moment => ({
    tasks: ended,
    events: happened,
    merges: tasks.slice(0, ended).filter((task) => task.accumulators).length,
  });
  return { start: moment(first, from), end: moment(last, to) };
}

function firstIndex<T>(
  items: T[],
  test: (item: T, index: number) => boolean,
): number {
  const index = items.findIndex(test);
  return index < 0 ? items.length : index;
}

/** What a kill at this moment has as its `after`. */
export function succeededBy({ tasks }: Trace, ended: number): number {
  return tasks.slice(0, ended).filter((task) => !task.failure).length;
}

export function isSameAttempt(a: TaskRecord, b?: TaskRecord): boolean {
  return a.stage === b?.stage && a.stageAttempt === b.stageAttempt;
}

/** Tasks of one stage, in the order that the driver took them. */
export function inFinishOrder(trace: Trace, tasks: TaskRecord[]): TaskRecord[] {
  const order = tasks.length > 0 && trace.stages[tasks[0].stage].finishOrder;
  if (!order) return tasks;
  const turns = new Map(order.map((partition, turn) => [partition, turn]));
  return tasks.toSorted(
    (a, b) => turns.get(a.partition)! - turns.get(b.partition)!,
  );
}

/** The tasks that added to accumulators, as the driver merged them: when their stage's attempt ended. */
export function mergeOrder(trace: Trace): TaskRecord[] {
  const attempts: TaskRecord[][] = [];
  for (const task of trace.tasks) {
    if (!task.accumulators) continue;
    if (isSameAttempt(task, attempts.at(-1)?.[0])) attempts.at(-1)!.push(task);
    else attempts.push([task]);
  }
  return attempts.flatMap((tasks) => inFinishOrder(trace, tasks));
}

/** The loss that a kill brought about, if the run got that far. */
export function lossBy(
  trace: Trace,
  { executor, after }: { executor: number; after: number },
): Loss | undefined {
  return historyOf(trace).losses.find(
    (loss) =>
      loss.executor === executor &&
      loss.reason === undefined &&
      succeededBy(trace, loss.afterTasks) === after,
  );
}

/** The job whose extent has a loss. */
export function jobShowing(
  { tasks, jobs }: Trace,
  loss: Loss,
): number | undefined {
  const next = tasks.at(loss.afterTasks);
  return next
    ? jobs.find(({ stages }) => stages.includes(next.stage))?.id
    : loss.job;
}
