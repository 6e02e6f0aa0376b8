import type { LoggedTrace } from "../../trace/logged";

/** What shows that a log is not the whole story. `heardTasks` counts those of unknown stages too. */
export function* caveatsOf(
  { log, stages, tasks }: LoggedTrace,
  heardTasks: number,
): Generator<string> {
  if (!log.isFinished)
    yield "The log stops before the application ends: it was still running, or it was killed.";
  const [major, minor] = (log.spark ?? "").split(".").map(Number);
  if (major === 1 || (major === 2 && minor < 4))
    yield `Spark ${log.spark} is older than 2.4, and what it did not log counts as 0.`;
  if (heardTasks > tasks.length)
    yield `Tasks whose job's start is not in the log are left out: ${heardTasks - tasks.length} of them.`;

  const ended = stages.map(() => 0);
  for (const { stage, logged } of tasks)
    if (logged.outcome !== "unfinished") ended[stage]++;
  const short = stages.filter(
    ({ id, status, tasks }) => status === "done" && ended[id] < tasks,
  );
  if (short.length > 0)
    yield `The log lacks tasks of stage ${short[0].logged.id}${short.length > 1 ? ` and ${short.length - 1} more` : ""}, so the totals are too low. Spark drops events when its queue is full.`;
}
