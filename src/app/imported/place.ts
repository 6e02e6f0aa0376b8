import { create } from "zustand";
import { pathOf } from "../../views/lineage/tree";
import { useRun } from "../state/run";
import { useSelection } from "../state/selection";
import { showView, useView } from "../state/view";
import { loggedIn } from "./state";

/** Where in a log the user is. */
interface LogPlace {
  job: number;
  /** The shuffle to show, by the stage on one of its sides. */
  shuffleOf?: number;
  side?: "map" | "reader";
}

export const useLogPlace = create<LogPlace>(() => ({ job: 0 }));

export function showLoggedJob(job: number): void {
  useLogPlace.setState({ job }, true);
}

export function showLoggedShuffle(
  job: number,
  stage: number,
  side: LogPlace["side"],
): void {
  useLogPlace.setState({ job, shuffleOf: stage, side });
  showView("Shuffles");
}

useRun.subscribe(({ imported }, before) => {
  if (imported !== before.imported) showLoggedJob(0);
});

useSelection.subscribe(({ selection }) => {
  const trace = loggedIn(useRun.getState());
  if (!trace) return;
  const { job, stage } = pathOf(trace, selection);
  // Two jobs may share the stage, and a shuffle shows its writer's tasks from an earlier job.
  const isInView =
    stage !== undefined &&
    (trace.jobs[useLogPlace.getState().job].stages.includes(stage) ||
      (selection?.kind === "task" && useView.getState().view === "Shuffles"));
  if (job !== undefined && !isInView) showLoggedJob(job);
});
