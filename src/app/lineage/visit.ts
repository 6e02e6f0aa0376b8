import type { Selection } from "../../trace/selection";
import type { Trace } from "../../trace/trace";
import { pathOf } from "../../views/lineage/tree";
import { pause, pickJob, seek, usePlayer } from "../state/player";
import { toggle, useSelection } from "../state/selection";

/** Selects something, or lets it go. For a job, a stage or a task, the player goes there and waits. */
export function visit(trace: Trace, selection: Selection): void {
  toggle(selection);
  if (useSelection.getState().selection) movePlayerTo(trace, selection);
}

export function movePlayerTo(trace: Trace, selection: Selection): void {
  const { job, stage, task } = pathOf(trace, selection);
  if (job === undefined || trace.log) return;
  if (job !== usePlayer.getState().job || stage === undefined) pickJob(job);
  const schedule = usePlayer.getState().scene?.schedule;
  if (!schedule || stage === undefined) return pause();
  const span =
    task === undefined
      ? schedule.stages.get(stage)?.[0]
      : schedule.tasks.get(trace.tasks.find(({ id }) => id === task)!);
  // A task is shown at work, not in the instant before.
  seek(
    !span ? 0 : task === undefined ? span.start : (span.start + span.end) / 2,
  );
}
