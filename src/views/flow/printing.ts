import { group } from "d3-array";
import type { Call, TaskRecord } from "../../trace/trace";
import type { Chip } from "./model";
import type { Scene } from "./scene";

/** Characters of the run's output, from `start` up to but without `end`. */
export type Range = [start: number, end: number];

/** Gives, for each time of a scene, the parts of the output that are still to come, in order. */
export function outputToCome(scene: Scene): (time: number) => Range[] {
  const { trace, flow, schedule } = scene;
  const { id, printed: before = 0 } = flow.job;
  const next = trace.jobs.find((job) => job.id > id && job.stages.length > 0);
  const after = next ? (next.printed ?? 0) : Infinity;
  const chips = group(schedule.chips.keys(), ({ box }) => box.task);
  const printers = [...schedule.tasks]
    .filter(([{ output }]) => output[1] > output[0])
    .map(([task, span]) => ({
      task,
      ...span,
      cues: cuesOf(scene, task, chips.get(task) ?? []),
    }));
  const tasksEnd = printers.at(-1)?.task.output[1] ?? before;

  return (time) => {
    // What the driver prints up to the next job comes once this one has ended.
    if (time >= schedule.ends) return next ? [[after, Infinity]] : [];
    const ranges: Range[] = [];
    const add = (start: number, end: number) => {
      const last = ranges.at(-1);
      if (last?.[1] === start) last[1] = end;
      else if (start < end) ranges.push([start, end]);
    };
    for (const { task, end, cues } of printers) {
      if (time >= end) continue;
      const printed = cues.findLast((cue) => cue.time <= time)?.printed ?? 0;
      add(task.output[0] + printed, task.output[1]);
    }
    add(tasksEnd, Infinity);
    return ranges;
  };
}

/** How much a task has printed once each of its chips, and all those made before it, are there. */
function cuesOf(
  { schedule }: Scene,
  task: TaskRecord,
  chips: Chip[],
): { time: number; printed: number }[] {
  let time = 0;
  return chips
    .toSorted((a, b) => a.element.id - b.element.id)
    .map((chip, index, all) => {
      const { printed = 0, printedAfter = printed } = chip.element;
      const next = all.at(index + 1);
      const goesOn = next?.sources.some((source) => source.chip === chip);
      const limit = next
        ? (next.element.printed ?? 0)
        : task.output[1] - task.output[0];
      time = Math.max(time, schedule.chips.get(chip)!.end);
      return {
        time,
        printed: goesOn ? printed : Math.min(printedAfter, limit),
      };
    });
}

/** Cuts a piece of the output, which starts at `offset`, where it meets the ranges. */
export function splitOutput(
  text: string,
  offset: number,
  toCome: Range[],
): { text: string; isToCome: boolean }[] {
  const cuts = [0, ...toCome.flat().map((at) => at - offset), Infinity];
  return cuts
    .slice(1)
    .map((end, index) => ({
      text: text.slice(Math.max(0, cuts[index]), Math.max(0, end)),
      isToCome: index % 2 === 1,
    }))
    .filter((piece) => piece.text !== "");
}

/** Whether an action's call has returned by a time of a scene. */
export function hasReturned(scene: Scene, time: number, call: Call): boolean {
  const { trace, flow, schedule } = scene;
  const running =
    time < schedule.ends ? flow.job : trace.jobs.at(flow.job.id + 1);
  return !running || call.id < running.call.id;
}
