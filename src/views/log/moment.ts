import type { LoggedTrace } from "../../trace/logged";
import { endOf } from "../../trace/logged-stages";
import { counted, formatCount } from "../wording";
import type { Span } from "./lanes";
import { formatDuration, stageNames } from "./wording";

/** What was going on at a time, in a sentence. */
export function describeMoment(
  trace: LoggedTrace,
  { start, tasks }: Span,
  time: number,
): string {
  const isOver = (task: (typeof tasks)[number]) =>
    task.logged.outcome !== "unfinished" && endOf(task) <= time;
  const running = tasks.filter(
    (task) => task.logged.start <= time && !isOver(task),
  );
  const stages = [...new Set(running.map(({ stage }) => trace.stages[stage]))];
  const doing =
    running.length === 0
      ? "no task is running"
      : `${counted(running.length, "task")} of ${stageNames(stages)} ${running.length > 1 ? "are" : "is"} running`;
  const ended = tasks.filter(isOver).length;
  return `At ${formatDuration(time - start)}, ${doing}. ${formatCount(ended)} of ${formatCount(tasks.length)} ${ended === 1 ? "has" : "have"} ended.`;
}
