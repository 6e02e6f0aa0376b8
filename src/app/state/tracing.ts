import { create } from "zustand";
import { shallow } from "zustand/shallow";
import { trailOf, type Trail } from "../../trace/element-trail";
import type { Moment } from "../../trace/moment";
import { lossAt, type PartitionLoss } from "../../trace/partition-lineage";
import { clockOf } from "../../views/flow/position";
import { pickJob, seek, usePlayer } from "./player";
import { useRun } from "./run";
import { useSelection } from "./selection";
import { showView } from "./view";

/** What follows from the selection. */
interface TracingState {
  /** For an element or a result. */
  trail?: Trail;
  /** For a partition, as of the timeline's position. */
  loss?: PartitionLoss;
  /** The ids of the calls that the selected element, result or partition passed through. */
  tracedCalls: ReadonlySet<number>;
}

const NOTHING: TracingState = { tracedCalls: new Set() };

export const useTracing = create<TracingState>(() => NOTHING);

let clock: ((time: number) => Moment) | undefined;
let moment: Moment | undefined;

function derive(): TracingState {
  const { trace } = useRun.getState();
  const { selection } = useSelection.getState();
  if (!trace || !selection) return NOTHING;
  if (selection.kind === "element" || selection.kind === "result") {
    const trail = trailOf(trace, selection);
    return { trail, tracedCalls: trail.calls };
  }
  if (selection.kind !== "partition" || !moment) return NOTHING;
  const loss = lossAt(trace, selection, moment);
  const calls = [...loss.computed, ...loss.kept].map(
    ({ rdd }) => trace.rdds[rdd].call.id,
  );
  return { loss, tracedCalls: new Set(calls) };
}

/** Shows a job's data flow as it ended, when all of a trail is there to see. */
export function showJobEnd(job: number): void {
  showView("Data flow");
  if (usePlayer.getState().job !== job) pickJob(job);
  seek(Infinity);
}

const update = (): void => useTracing.setState(derive(), true);

useSelection.subscribe(update);
usePlayer.subscribe(({ scene, time }, before) => {
  if (scene !== before.scene || !clock) clock = scene && clockOf(scene);
  const last = moment;
  moment = clock?.(time);
  const { selection } = useSelection.getState();
  if (selection?.kind === "partition" && !shallow(moment, last)) update();
});
