import type { BroadcastEvent, ClusterEvent } from "../../trace/cluster-events";
import type { Loss } from "../../trace/history";
import { inFinishOrder, isSameAttempt } from "../../trace/moment";
import type { JobRecord, TaskRecord, Trace } from "../../trace/trace";
import { skipOf } from "../reasons/why-skipped";
import type { Flow } from "./model";
import { returnOf } from "./returns";

/** A job's record, cut into what happens one after another. */
export type Episode =
  /** Tasks of one attempt at a stage, with nothing between them. */
  | { kind: "run"; tasks: TaskRecord[] }
  /** One skipped stage, or all those that only skipped stages would have read. */
  | { kind: "skip"; stages: number[] }
  | { kind: "loss"; event: Loss }
  | { kind: "broadcast"; events: Sending[] }
  /** A failed task that the job gets over. */
  | { kind: "failure"; task: TaskRecord }
  | { kind: "delivery"; deliveries: Delivery[] };

export type Sending = ClusterEvent & BroadcastEvent;

/** What the driver takes from a task. */
export interface Delivery {
  task: TaskRecord;
  hasResult: boolean;
  hasAccumulators: boolean;
  /** It changed copies of the driver's variables, which do not come back. */
  hasCopies: boolean;
}

export const reachesDriver = (delivery: Delivery): boolean =>
  delivery.hasResult || delivery.hasAccumulators;

/** Later exceptions are seen on the timeline, and get no pause of their own. */
const EXCEPTIONS_TOLD = 3;

export function episodesOf(
  trace: Trace,
  { job, extent: { start, end } }: Flow,
): Episode[] {
  const episodes: Episode[] = [];
  const tasks = trace.tasks.slice(start.tasks, end.tasks);
  let next = start.events;
  const addEvents = (ended: number) => {
    for (
      ;
      next < end.events && trace.events[next].afterTasks <= ended;
      next++
    ) {
      const [event, last] = [trace.events[next], episodes.at(-1)];
      if (event.type === "executorLost") episodes.push({ kind: "loss", event });
      if (event.type !== "broadcastSent") continue;
      if (last?.kind === "broadcast") last.events.push(event);
      else episodes.push({ kind: "broadcast", events: [event] });
    }
  };

  let attempt: TaskRecord[] = [];
  let exceptions = 0;
  tasks.forEach((task, index) => {
    addEvents(start.tasks + index);
    const last = episodes.at(-1);
    if (last?.kind === "run" && isSameAttempt(task, last.tasks[0]))
      last.tasks.push(task);
    else episodes.push({ kind: "run", tasks: [task] });
    const following = tasks.at(index + 1);
    if (
      task.failure &&
      following &&
      (task.failure.shuffle !== undefined || ++exceptions <= EXCEPTIONS_TOLD)
    )
      episodes.push({ kind: "failure", task });

    attempt.push(task);
    if (isSameAttempt(task, following)) return;
    const results = following ? [] : resultsOf(trace, job, tasks);
    const deliveries = deliveriesOf(trace, attempt, results);
    if (deliveries.length > 0) episodes.push({ kind: "delivery", deliveries });
    attempt = [];
  });
  addEvents(end.tasks);
  // What is skipped depends on what is left after the losses that the job starts with.
  const first = episodes.findIndex(({ kind }) => kind !== "loss");
  return episodes.toSpliced(Math.max(0, first), 0, ...skipsOf(trace, job));
}

function skipsOf(trace: Trace, job: JobRecord): Episode[] {
  const skipped = job.stages.filter(
    (id) => trace.stages[id].status === "skipped",
  );
  const unneeded = skipped.filter(
    (id) => skipOf(trace, id).cause === "unneeded",
  );
  return [
    ...skipped.filter((id) => !unneeded.includes(id)).map((id) => [id]),
    ...(unneeded.length > 0 ? [unneeded] : []),
  ].map((stages) => ({ kind: "skip", stages }));
}

function resultsOf(
  trace: Trace,
  job: JobRecord,
  tasks: TaskRecord[],
): TaskRecord[] {
  const { id, status, finishOrder } = trace.stages[job.stages.at(-1)!];
  if (status !== "done") return [];
  const own = tasks.filter((task) => task.stage === id && !task.failure);
  const isReordered = finishOrder?.[1] !== undefined;
  return isReordered || own.some((task) => returnOf(job, task)) ? own : [];
}

function deliveriesOf(
  trace: Trace,
  attempt: TaskRecord[],
  results: TaskRecord[],
): Delivery[] {
  const sharing = new Set(
    attempt.filter((task) => task.accumulators ?? task.changedCopies),
  );
  const hasResult = results.length > 0;
  return inFinishOrder(trace, hasResult ? results : [...sharing]).map(
    (task) => ({
      task,
      hasResult,
      hasAccumulators: sharing.has(task) && task.accumulators !== undefined,
      hasCopies: sharing.has(task) && task.changedCopies !== undefined,
    }),
  );
}
