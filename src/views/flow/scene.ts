import type { JobRecord, Trace } from "../../trace/trace";
import { keyColours } from "../key-colours";
import { buildFlow } from "./build";
import type { Flow } from "./model";
import { narrate, type Step } from "./narration";
import type { Grain, Schedule } from "./schedule";
import { scheduleFlow } from "./scheduler";

// A job becomes a model (`build`), times (`scheduler`) and sentences (`narration`), then rectangles
// (`layout`) and SVG (`draw`). Each grain of stepping has a schedule of its own. Folding a loop is
// a matter of layout alone, so times and sentences do not change with it.

/** All of one job's animation that does not depend on the size of the screen. */
export interface Scene {
  trace: Trace;
  flow: Flow;
  schedule: Schedule;
  steps: Step[];
  colours: Map<string, number>;
}

/** Undefined for a job over no partitions, which has no stages. */
export function sceneOf(
  trace: Trace,
  job: JobRecord,
  expanded?: ReadonlySet<string>,
  grain: Grain = "stage",
): Scene | undefined {
  if (job.stages.length === 0) return undefined;
  const flow = buildFlow(trace, job, expanded);
  const schedule = scheduleFlow(trace, flow, grain);
  const steps = narrate(trace, flow, schedule);
  return {
    trace,
    flow,
    schedule,
    steps,
    colours: keyColours(trace),
  };
}

/** The index of the step in progress. */
export function stepAt({ steps }: Scene, time: number): number {
  return Math.max(
    0,
    steps.findLastIndex((step) => step.start <= time),
  );
}
