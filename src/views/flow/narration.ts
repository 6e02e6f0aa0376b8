import { min } from "d3-array";
import { historyOf } from "../../trace/history";
import { isSampling } from "../../trace/report";
import type { TaskRecord, Trace } from "../../trace/trace";
import { readsOf } from "./cache-phrases";
import { tellBroadcast, tellDeliveries } from "./driver-steps";
import { tellFailure, tellLoss, tellResumption } from "./failure-steps";
import {
  chipsOf,
  hasFailed,
  shufflesOf,
  type Box,
  type Column,
  type Flow,
} from "./model";
import { outcome } from "./outcome";
import { code, type Phrase } from "./phrase";
import type { Schedule } from "./schedule";
import { fetchStep, pipelineStep, writeStep, type Run } from "./stage-steps";

/** A stretch of the animation, and the sentence that goes with it. */
export interface Step {
  start: number;
  name: string;
  tone: "narrow" | "wide" | "repeat" | "done" | "failed";
  lead: string;
  sentence: Phrase[];
  /** What to keep in view, and whose line of code is at work. */
  column: Column;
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

  const steps: Step[] = [];
  for (const episode of schedule.episodes) {
    const { start } = episode;
    const near = steps.at(-1)?.column ?? flow.stages[0].columns[0];
    switch (episode.kind) {
      case "run": {
        const stage = drawn.get(episode.tasks[0].stage);
        if (stage)
          steps.push(...runSteps(trace, flow, { ...episode, stage }, schedule));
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
        steps.push({
          start,
          column,
          ...tellDeliveries(trace, episode.deliveries),
        });
      }
    }
  }
  if (steps.length > 0 && schedule.episodes[0].kind === "run")
    steps[0].start = 0;
  return [...steps, lastStep(trace, flow, schedule.duration)];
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
      ? fetchStep(run, edges, schedule)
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
  const spared = shufflesOf(stage).find(({ from }) => from.isSpared)?.from
    .record.id;
  const first = {
    ...opening,
    sentence: [
      // The cache is the news, and there is room for only one thing.
      ...(isReading || tasks.some(isRecomputing) ? [] : opening.sentence),
      ...reads,
      spared === undefined
        ? ""
        : ` Stage ${spared} is skipped for the same reason.`,
    ],
  };
  const writes = flow.stages
    .flatMap(shufflesOf)
    .find(({ from }) => from === stage)?.shuffle;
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
  return [first, writeStep(run, writes, start)];
}

function lastStep(trace: Trace, flow: Flow, start: number): Step {
  const { job, root } = flow;
  const column = root.columns.at(-1)!;
  // A stage that was waiting for lost output fails with the one that was making it again.
  const failed = flow.stages.filter(
    (stage) => !stage.filesOnly && stage.record.status === "failed",
  );
  const lastTask = trace.tasks[flow.extent.end.tasks - 1];
  const failedStage =
    failed.find(({ tasks }) => tasks.includes(lastTask)) ?? failed.at(0);
  if (failedStage) {
    const task = failedStage.tasks.findLast(({ failure }) => failure);
    const ending =
      task?.failure?.shuffle !== undefined
        ? ", and the stage has lost its input too often to go on."
        : task && task.attempt > 0
          ? `. That was attempt ${task.attempt + 1}, and the last, so the whole job ends.`
          : ", and one failed task ends the whole job.";
    const element = task?.failure?.element;
    const sentence: Phrase[] = task
      ? [
          `In stage ${task.stage}, the task for p${task.partition} threw `,
          code(task.failure!.type),
          ...(element === undefined ? [] : [" on ", code(element)]),
          ending,
        ]
      : [
          `The tasks of stage ${failedStage.record.id} could not be sent to the executors.`,
        ];
    const failedColumn = failedStage.columns.find(({ boxes }) =>
      boxes.some((box) => box.task === task && hasFailed(box)),
    );
    return {
      start,
      name: "failed",
      tone: "failed",
      lead: `Job ${job.id} failed.`,
      sentence,
      column: failedColumn ?? column,
    };
  }
  return {
    start,
    name: "done",
    tone: "done",
    lead: `Job ${job.id} is done.`,
    sentence: outcome(trace, flow),
    column,
  };
}
