import { group } from "d3-array";
import { historyOf } from "../../trace/history";
import type { TaskRecord } from "../../trace/trace";
import { reachesDriver } from "./episodes";
import type { Scene } from "./scene";
import type { Span } from "./schedule";

export interface Bar extends Span {
  label: string;
  shortLabel: string;
  /** For a bar with room for three characters. */
  mark: string;
  kind: "task" | "repeat" | "failed" | "loss" | "traffic";
}

/** A task shorter than this share of the job joins its neighbours in one bar. */
const NARROWEST = 0.012;

/** What each executor did, and what befell it. The first lane is executor 1's. */
export function lanesOf(scene: Scene): Bar[][] {
  const byExecutor = group(scene.schedule.tasks, ([task]) => task.executor);
  return Array.from({ length: scene.trace.executors }, (_, index) => [
    ...taskBars(scene, byExecutor.get(index + 1) ?? []),
    ...eventBars(scene, index + 1),
  ]);
}

function taskBars(
  { trace, schedule, flow }: Scene,
  tasks: [TaskRecord, Span][],
): Bar[] {
  const history = historyOf(trace);
  const recomputing = new Set(
    flow.stages
      .flatMap((stage) => stage.columns)
      .flatMap((column) => column.boxes)
      .flatMap((box) => (box.isRepeat ? box.task : [])),
  );
  const isSliver = (span: Span) =>
    span.end - span.start < schedule.duration * NARROWEST;
  const bars: (Bar & { stage: number; slivers: number })[] = [];
  for (const [task, span] of tasks) {
    const last = bars.at(-1);
    const kind = task.failure
      ? "failed"
      : history.repeatOf(task) || recomputing.has(task)
        ? "repeat"
        : "task";
    const suffix = { failed: " ✕", repeat: " again", task: "" }[kind];
    if (
      last?.stage === task.stage &&
      last.kind === kind &&
      last.end === span.start &&
      last.slivers > 0 &&
      isSliver(span)
    ) {
      last.end = span.end;
      last.mark = kind === "failed" ? "✕" : "";
      last.shortLabel = `${++last.slivers} tasks`;
      last.label = `stage ${task.stage} · ${last.shortLabel}${suffix}`;
      continue;
    }
    bars.push({
      ...span,
      kind,
      stage: task.stage,
      slivers: isSliver(span) ? 1 : 0,
      label: `stage ${task.stage} · p${task.partition}${suffix}`,
      shortLabel: `p${task.partition}${suffix}`,
      mark:
        kind === "failed"
          ? "✕"
          : task.partition < 100
            ? `p${task.partition}`
            : "",
    });
  }
  return bars;
}

function eventBars({ schedule }: Scene, executor: number): Bar[] {
  return schedule.episodes.flatMap((episode): Bar[] => {
    const { start, end } = episode;
    const bar = (kind: Bar["kind"], label: string, mark = ""): Bar[] => [
      { start, end, kind, label, shortLabel: label, mark },
    ];
    if (episode.kind === "skip") return bar("traffic", "skipped", "–");
    if (episode.kind === "loss" && episode.event.executor === executor)
      return bar(
        "loss",
        episode.event.reason === undefined ? "✕ killed" : "✕ died",
        "✕",
      );
    if (
      episode.kind === "broadcast" &&
      episode.events.some((event) => event.executor === executor)
    )
      return bar("traffic", "broadcast", "↓");
    if (
      episode.kind === "delivery" &&
      episode.deliveries.some(
        (each) => reachesDriver(each) && each.task.executor === executor,
      )
    )
      return bar("traffic", "to driver", "↑");
    return [];
  });
}
