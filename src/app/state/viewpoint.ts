import type { Program } from "../../project/program";
import { both, hasSameCode, sideOf } from "../../project/variants";
import type { ViewId, Viewpoint } from "../../project/viewpoint";
import { selectionIn } from "../../trace/selection-check";
import { Pairing } from "../../views/compare/pairing";
import { stepsBy, timeAfter } from "../../views/flow/step-count";
import { seekBoth, useClock } from "../compare/clock";
import { expandColumns, pickJob, seek, usePlayer } from "./player";
import { useProgram } from "./program";
import { useOtherRun, useRun, useRunState } from "./run";
import { select, useSelection } from "./selection";
import { useShuffle } from "./shuffle";
import { showView, useView, VIEWS, type View } from "./view";

// The view, the step and the selection, to and from the plain data that a link carries.

/** A link's name for a view outlasts a change of its tab's. */
const IDS: Record<View, ViewId> = {
  "Data flow": "flow",
  Shuffles: "shuffles",
  Lineage: "lineage",
  Executors: "executors",
  Text: "text",
  Compare: "compare",
};

/** A link's, until its program has run. */
let awaited: { program: Program; viewpoint: Viewpoint } | undefined;

function awaitedViewpoint(): Viewpoint | undefined {
  const { program } = useProgram.getState();
  return awaited && hasSameCode(awaited.program, program)
    ? awaited.viewpoint
    : undefined;
}

export function currentViewpoint(): Viewpoint {
  const view = IDS[useView.getState().view];
  const { code, state } = useRun.getState();
  // The ids of an earlier run would name other things in this code's.
  if (state === "running" || code !== useProgram.getState().program.code)
    return { ...awaitedViewpoint(), view };

  const { selection } = useSelection.getState();
  if (view === "compare")
    return { view, selection, paired: useClock.getState().position };
  const { job, grain, scene, time, heading, expanded } = usePlayer.getState();
  return {
    view,
    job,
    grain,
    step: scene && stepsBy(scene, heading ?? time),
    expanded: expanded.size > 0 ? [...expanded] : undefined,
    ...(view === "shuffles" && useShuffle.getState()),
    selection,
  };
}

/** For the program that has just been opened. The view shows at once, and the rest once it has run. */
export function expectViewpoint(viewpoint: Viewpoint | undefined): void {
  const { program } = useProgram.getState();
  awaited = viewpoint && { program, viewpoint };
  if (!viewpoint) return;
  const { view, grain = "stage", measure = "records" } = viewpoint;
  const usual = program.variant === undefined ? "Data flow" : "Compare";
  showView(VIEWS.find((each) => IDS[each] === view) ?? usual);
  usePlayer.setState({ grain });
  useShuffle.setState({ measure });
}

export function followViewpoints(): void {
  useRunState.subscribe((state) => {
    const viewpoint = awaitedViewpoint();
    if (state !== "done" && state !== "failed") return;
    awaited = undefined;
    // The player and the selection must first have taken in the new run.
    if (viewpoint) queueMicrotask(() => restore(viewpoint));
  });
}

/** Whatever this run lacks is passed over. */
function restore(viewpoint: Viewpoint): void {
  const { trace, imported } = useRun.getState();
  if (!trace || imported) return;
  if (useView.getState().view === "Compare") moveBoth(viewpoint);
  else if ((viewpoint.job ?? 0) < trace.jobs.length) move(viewpoint);
  useShuffle.setState({ shuffle: viewpoint.shuffle });
  select(selectionIn(trace, viewpoint.selection));
}

function move({ job, step, expanded }: Viewpoint): void {
  if (job === undefined && step === undefined) return;
  pickJob(job ?? 0);
  if (expanded) expandColumns(expanded);
  const { scene } = usePlayer.getState();
  const time = scene && step !== undefined ? timeAfter(scene, step) : undefined;
  if (time !== undefined) seek(time);
}

function moveBoth({ paired }: Viewpoint): void {
  const chosen = sideOf(useProgram.getState().program);
  const { A, B } = both(
    (side) => (side === chosen ? useRun : useOtherRun).getState().trace,
  );
  const pairing = new Pairing([A, B]);
  if (paired === undefined || paired > pairing.slots) return;
  useClock.setState({ pairing });
  seekBoth(paired);
}
