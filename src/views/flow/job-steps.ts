import { relationsOf } from "../../trace/relations";
import type { TaskRecord, Trace } from "../../trace/trace";
import { whyJob } from "../reasons/why-job";
import { whySkipped } from "../reasons/why-skipped";
import { listed } from "../wording";
import { hasFailed, type Flow } from "./model";
import type { Step, Telling } from "./narration";
import { outcome } from "./outcome";
import { code, type Phrase } from "../phrase";

// What the narration says of a job as a whole: why it runs, what it skips, and how it ends.

export function openingStep(trace: Trace, { job, stages }: Flow): Step {
  return {
    start: 0,
    name: "start",
    tone: "narrow",
    lead: `Job ${job.id} starts.`,
    sentence: whyJob(trace, job.id),
    column: stages[0].columns[0],
    line: job.call.line,
  };
}

export function tellSkip(trace: Trace, stages: number[]): Telling {
  return {
    name: "skipped",
    tone: "narrow",
    lead: "No need to run.",
    sentence:
      stages.length === 1
        ? whySkipped(trace, stages[0])
        : [
            `Stages ${listed(stages.map(String), 8)} are skipped: they only feed stages that are skipped too.`,
          ],
  };
}

export function lastStep(trace: Trace, flow: Flow, start: number): Step {
  const { job, root } = flow;
  const column = root.columns.at(-1)!;
  const failed = failedStageOf(trace, flow);
  if (failed === undefined)
    return {
      start,
      name: "done",
      tone: "done",
      lead: `Job ${job.id} is done.`,
      sentence: outcome(trace, flow),
      line: job.call.line,
      column,
    };
  const task = relationsOf(trace).tasksOfStage[failed].findLast(
    ({ failure }) => failure,
  );
  const failedColumn = flow.stages
    .flatMap(({ columns }) => columns)
    .find(({ boxes }) =>
      boxes.some((box) => box.task === task && hasFailed(box)),
    );
  return {
    start,
    name: "failed",
    tone: "failed",
    lead: `Job ${job.id} failed.`,
    sentence: task
      ? tellLastFailure(task)
      : [`The tasks of stage ${failed} could not be sent to the executors.`],
    column: failedColumn ?? column,
  };
}

/** It may be too far back to be drawn. */
function failedStageOf(
  { stages, tasks }: Trace,
  { job, extent }: Flow,
): number | undefined {
  const failed = job.stages.filter((id) => stages[id].status === "failed");
  // A stage that was waiting for lost output fails with the one that was making it again.
  const last = tasks[extent.end.tasks - 1]?.stage;
  return failed.includes(last) ? last : failed.at(0);
}

function tellLastFailure(task: TaskRecord): Phrase[] {
  const { type, element, shuffle } = task.failure!;
  return [
    `In stage ${task.stage}, the task for p${task.partition} threw `,
    code(type),
    ...(element === undefined ? [] : [" on ", code(element)]),
    shuffle !== undefined
      ? ", and the stage has lost its input too often to go on."
      : task.attempt > 0
        ? `. That was attempt ${task.attempt + 1}, and the last, so the whole job ends.`
        : ", and one failed task ends the whole job.",
  ];
}
