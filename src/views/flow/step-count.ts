import { bisectRight } from "d3-array";
import type { Scene } from "./scene";
import { stopsOf } from "./stops";

/** Steps taken from the job's start, and the share of the next. It outlasts a change of durations. */
export type StepCount = number | "end";

const PARTS = 10_000;

export function stepsBy(scene: Scene, time: number): StepCount {
  if (time >= scene.schedule.duration) return "end";
  const stops = stopsOf(scene);
  const taken = bisectRight(stops, time) - 1;
  const share = (time - stops[taken]) / (stops[taken + 1] - stops[taken]);
  // Up, since just after a stop the next sentence is showing.
  return (taken * PARTS + Math.ceil(share * PARTS)) / PARTS;
}

/** Undefined if the job has not that many steps. */
export function timeAfter(scene: Scene, steps: StepCount): number | undefined {
  if (steps === "end") return scene.schedule.duration;
  const stops = stopsOf(scene);
  if (steps > stops.length - 1) return undefined;
  const [from, to] = [stops[Math.floor(steps)], stops[Math.ceil(steps)]];
  return from + (steps % 1) * (to - from);
}
