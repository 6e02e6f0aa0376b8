import { min } from "d3-array";
import { historyOf } from "../../trace/history";
import { isSampling } from "../../trace/report";
import type { TaskRecord, Trace } from "../../trace/trace";
import { readsOf } from "./cache-phrases";
import { deliverySteps, tellBroadcast } from "./driver-steps";
import type { Move } from "./element-script";
import { tellFailure, tellLoss, tellResumption } from "./failure-steps";
import {
  chipsOf,
  hasFailed,
  shufflesOf,
  type Box,
  type Column,
  type Flow,
} from "./model";
import { lastStep, openingStep, tellSkip } from "./job-steps";
import type { Phrase } from "../phrase";
import type { Schedule } from "./schedule";
import { fetchStep, pipelineStep, writeStep, type Run } from "./stage-steps";
import { turnSteps } from "./task-steps";

/** A stretch of the animation, and the sentence that goes with it. */
export interface Step {
  start: number;
  name: string;
  tone: "narrow" | "wide" | "repeat" | "done" | "failed";
  lead: string;
  sentence: Phrase[];
  /** What to keep in view, and whose line of code is at work. */
  column: Column;
  /** The line at work, where that is the action's and not the column's. */
  line?: number;
  /** At the finer grains: the box in that column of the task at work. */
  box?: Box;
  /** At the grain of an element. */
  move?: Move;
  /** It ends in the middle of a stage, so stepping goes on through the next. */
  runsOn?: boolean;
}

export type Telling = Omit<Step, "start" | "column">;

export function narrate(trace: Trace, flow: Flow, schedule: Schedule): Step[] {
  const drawn = new Map(
    flow.stages
      .filter((stage) => !stage.filesOnly)
      .map((stage) => [stage.record.id, stage]),
  );
  const boxes = flow.stages
    .flatMap((stage) => stage.columns)
    .flatMap((column) => column.boxes.map((box) => ({ column, box })));
  const columnWith = (test: (box: Box) => boolean) =>
    boxes.findLast(({ box }) => test(box))?.column;
  const outputOf = ({ stage }: TaskRecord) =>
    (drawn.get(stage) ?? flow.root).columns.at(-1)!;

  const steps = [openingStep(trace, flow)];
  for (const episode of schedule.episodes) {
    const { start } = episode;
    const near = steps.at(-1)!.column;
    switch (episode.kind) {
      case "run": {
        const stage = drawn.get(episode.tasks[0].stage);
        if (!stage) break;
        const tell = schedule.grain === "stage" ? runSteps : turnSteps;
        steps.push(...tell(trace, flow, { ...episode, stage }, schedule));
        break;
      }
      case "skip": {
        const stage = flow.stages.find(({ record }) =>
          episode.stages.includes(record.id),
        );
        steps.push({
          start,
          column: stage?.columns.at(-1) ?? near,
          ...tellSkip(trace, episode.stages),
        });
        break;
      }
      case "loss": {
        const { event } = episode;
        const column = columnWith((box) =>
          [box.lostTo, box.missingSince].includes(event),
        );
        steps.push({
          start,
          column: column ?? near,
          ...tellLoss(trace, event),
        });
        break;
      }
      case "failure": {
        const { task } = episode;
        const column = columnWith((box) => box.task === task && hasFailed(box));
        steps.push({
          start,
          column: column ?? outputOf(task),
          ...tellFailure(trace, task),
        });
        break;
      }
      case "broadcast":
        steps.push({
          start,
          column: near,
          ...tellBroadcast(trace, episode.events),
        });
        break;
      case "delivery": {
        const column = outputOf(episode.deliveries[0].task);
        steps.push(
          ...deliverySteps(trace, flow.job, episode, column, schedule),
        );
      }
    }
  }
  steps.push(lastStep(trace, flow, schedule.ends));
  steps[1].start = schedule.begins;
  return steps;
}

function runSteps(
  trace: Trace,
  flow: Flow,
  run: Run,
  schedule: Schedule,
): Step[] {
  const { stage, tasks } = run;
  const history = historyOf(trace);
  const own = new Set(tasks);
  const edges = shufflesOf(stage).filter((edge) =>
    edge.ribbons.some((ribbon) => own.has(ribbon.task)),
  );
  const opening =
    edges.length > 0
      ? fetchStep(trace, run, edges, schedule)
      : pipelineStep(run, stage === flow.root && isSampling(flow.job));
  if (
    tasks[0] !== stage.tasks[0] ||
    tasks.some((task) => history.repeatOf(task) === "rerun")
  )
    return [{ ...opening, ...tellResumption(trace, tasks) }];

  if (tasks.every(({ failure }) => failure?.shuffle !== undefined)) {
    const sentence = [
      `The one for p${tasks[0].partition} goes to fetch its buckets.`,
    ];
    return [{ ...opening, sentence }];
  }
  const reads = readsOf(trace, tasks);
  const isRecomputing = (task: TaskRecord) =>
    stage.columns.some(({ boxes }) =>
      boxes.some((box) => box.task === task && box.missingSince),
    );
  const isReading = tasks.some((task) =>
    task.partitions.some(({ source }) => source),
  );
  // The cache is the news, and there is room for only one thing.
  const isNews = isReading || tasks.some(isRecomputing);
  const first = {
    ...opening,
    sentence: [...(isNews ? [] : opening.sentence), ...reads],
  };
  const writes = stage.columns.at(-1)!.shuffle;
  if (!writes || tasks.some(({ failure }) => failure)) return [first];

  const firstWrite =
    min(
      stage.columns.at(-1)!.boxes.flatMap(chipsOf),
      (chip) => schedule.chips.get(chip)?.start,
    ) ?? 0;
  const start = Math.min(
    Math.max(firstWrite, (run.start + run.end) / 2),
    run.end,
  );
  const last = writeStep(run, writes, start);
  // Stepping rests on the last sentence alone.
  if (isNews) last.sentence.push(...reads);
  return [{ ...first, runsOn: true }, last];
}
