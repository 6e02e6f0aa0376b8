import type { ClusterEvent } from "../../trace/cluster-events";
import type { Box, Note } from "./model";
import type { Schedule, Span } from "./schedule";

export type Phase = "waiting" | "running" | "over";

/** What has no spans was over before the job began. */
export function phaseAt(spans: Span[], time: number): Phase {
  if (spans.every(({ end }) => time >= end)) return "over";
  return spans.some(({ start, end }) => time >= start && time < end)
    ? "running"
    : "waiting";
}

/** An event that the job does not have came before it. */
function timeOf({ events }: Schedule, event: ClusterEvent): number {
  return events.get(event) ?? -Infinity;
}

/** When a box has its slot. The first has it from the start, and the last to the end. */
export function tenure(schedule: Schedule, box: Box, slot: Box[]): Span {
  const startOf = ({ task }: Box) => schedule.tasks.get(task!)?.start ?? 0;
  return {
    start: box === slot[0] ? -Infinity : startOf(box),
    end: box.later ? startOf(box.later) : Infinity,
  };
}

export function noteTime(
  schedule: Schedule,
  { cue }: Note,
  spans: Span[],
): number {
  if (cue === "start") return spans.at(0)?.start ?? -Infinity;
  return cue ? timeOf(schedule, cue) : (spans.at(-1)?.end ?? -Infinity);
}

/** Whether the files or the block that a box stands for are gone. */
export function isLostAt(schedule: Schedule, box: Box, time: number): boolean {
  const { lostTo, missingSince, task } = box;
  if (lostTo && time >= timeOf(schedule, lostTo)) return true;
  return (
    missingSince !== undefined &&
    time >= timeOf(schedule, missingSince) &&
    time < schedule.tasks.get(task!)!.start
  );
}
