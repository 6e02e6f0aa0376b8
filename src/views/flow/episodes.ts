import type { BroadcastEvent, ClusterEvent } from "../../trace/cluster-events";
import type { Loss } from "../../trace/history";
import { inFinishOrder, isSameAttempt, type Moment } from "../../trace/moment";
import type { TaskRecord, Trace } from "../../trace/trace";

/** A job's record, cut into what happens one after another. */
export type Episode =
  /** Tasks of one attempt at a stage, with nothing between them. */
  | { kind: "run"; tasks: TaskRecord[] }
  | { kind: "loss"; event: Loss }
  | { kind: "broadcast"; events: Sending[] }
  /** A failed task that the job gets over. */
  | { kind: "failure"; task: TaskRecord }
  | { kind: "delivery"; deliveries: Delivery[] };

export type Sending = ClusterEvent & BroadcastEvent;

/** What the driver takes from a task. */
export interface Delivery {
  task: TaskRecord;
  /** Its result, which is shown only when a setting changed their order. */
  hasResult: boolean;
  hasAccumulators: boolean;
}

/** Later exceptions are seen on the timeline, and get no pause of their own. */
const EXCEPTIONS_TOLD = 3;

export function episodesOf(
  trace: Trace,
  { start, end }: { start: Moment; end: Moment },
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
    const results = following ? [] : reorderedResults(trace, tasks);
    const deliveries = deliveriesOf(trace, attempt, results);
    if (deliveries.length > 0) episodes.push({ kind: "delivery", deliveries });
    attempt = [];
  });
  addEvents(end.tasks);
  return episodes;
}

function reorderedResults(trace: Trace, tasks: TaskRecord[]): TaskRecord[] {
  const { id, shuffle, status, finishOrder } =
    trace.stages[tasks.at(-1)!.stage];
  const isShown =
    shuffle === undefined &&
    status === "done" &&
    finishOrder?.[1] !== undefined;
  return isShown
    ? tasks.filter((task) => task.stage === id && !task.failure)
    : [];
}

function deliveriesOf(
  trace: Trace,
  attempt: TaskRecord[],
  results: TaskRecord[],
): Delivery[] {
  const adding = new Set(attempt.filter((task) => task.accumulators));
  const hasResult = results.length > 0;
  return inFinishOrder(trace, hasResult ? results : [...adding]).map(
    (task) => ({ task, hasResult, hasAccumulators: adding.has(task) }),
  );
}
