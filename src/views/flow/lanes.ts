import { group } from "d3-array";
import type { Scene } from "./scene";
import type { Span } from "./schedule";

export interface Bar extends Span {
  label: string;
  shortLabel: string;
  hasFailed: boolean;
}

/** A task shorter than this share of the job joins its neighbours in one bar. */
const NARROWEST = 0.012;

/** What each executor did, in order. The first lane is executor 1's. */
export function lanesOf({ schedule, executors }: Scene): Bar[][] {
  const byExecutor = group(schedule.tasks, ([task]) => task.executor);
  const isSliver = (span: Span) =>
    span.end - span.start < schedule.duration * NARROWEST;
  return Array.from({ length: executors }, (_, index) => {
    const bars: (Bar & { stage: number; slivers: number })[] = [];
    for (const [task, span] of byExecutor.get(index + 1) ?? []) {
      const last = bars.at(-1);
      if (
        last?.stage === task.stage &&
        last.slivers > 0 &&
        isSliver(span) &&
        !task.failure
      ) {
        last.end = span.end;
        last.shortLabel = `${++last.slivers} tasks`;
        last.label = `stage ${task.stage} · ${last.shortLabel}`;
        continue;
      }
      bars.push({
        ...span,
        stage: task.stage,
        slivers: isSliver(span) ? 1 : 0,
        label: `stage ${task.stage} · p${task.partition}`,
        shortLabel: `p${task.partition}`,
        hasFailed: task.failure !== undefined,
      });
    }
    return bars;
  });
}
