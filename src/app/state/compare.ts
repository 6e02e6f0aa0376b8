import { useShallow } from "zustand/react/shallow";
import { freshSettings } from "../../project/examples";
import {
  alone,
  both,
  codesOf,
  comparing,
  readyPairOf,
  sideOf,
  type Both,
  type ReadyPair,
  type Side,
} from "../../project/variants";
import { open } from "./navigation";
import { dismissTopic, notify } from "./notices";
import { draftIdFor, editProgram, useProgram } from "./program";
import { run, swapRuns, useOtherRun, useRun, type RunState } from "./run";
import { showView, useView, VIEWS, type View } from "./view";

// The editor, the panels and the usual pictures know of one program and one run. In a comparison
// those are the chosen variant's, and choosing the other swaps both with the ones that wait.

const TOPIC = "compare";
const VIEWS_TO_COMPARE: View[] = ["Compare", ...VIEWS];

export function useIsComparing(): boolean {
  return useProgram(({ program }) => program.variant !== undefined);
}

export function useSide(): Side {
  return useProgram(({ program }) => sideOf(program));
}

export function useViews(): readonly View[] {
  const isImported = useRun(({ imported }) => imported !== undefined);
  return useIsComparing() && !isImported ? VIEWS_TO_COMPARE : VIEWS;
}

/** A part of each variant's run. */
export function useBothRuns<T>(part: (run: RunState) => T): Both<T> {
  const [shown, other] = [
    useRun(useShallow(part)),
    useOtherRun(useShallow(part)),
  ];
  const chosen = useSide();
  return both((side) => (side === chosen ? shown : other));
}

/** Shows the comparison whenever one is opened, by whatever means. */
export function followComparisons(): void {
  useProgram.subscribe(({ program }, before) => {
    const isComparing = program.variant !== undefined;
    if (isComparing === (before.program.variant !== undefined)) return;
    if (isComparing) {
      dismissTopic(TOPIC);
      showView("Compare");
    } else if (useView.getState().view === "Compare") showView("Data flow");
  });
}

/** B starts as a copy, and is the one to edit. */
export function startComparing(): void {
  const { program } = useProgram.getState();
  editProgram(comparing(program, codesOf(program), "B"));
  run();
}

export function openPair({ code }: ReadyPair): void {
  const { program } = useProgram.getState();
  const settings = freshSettings(program.settings);
  const fresh = { ...program, settings, guest: undefined };
  open({ program: comparing(fresh, code[program.language]) });
  showView("Compare");
}

export function showSide(side: Side): void {
  const { program } = useProgram.getState();
  if (side === sideOf(program)) return;
  const swapped = comparing(program, codesOf(program), side);
  editProgram({ side: undefined, ...swapped });
  swapRuns();
}

/** Goes on with the variant in the editor. The comparison stays as it was, in its draft or its link. */
export function stopComparing(): void {
  const before = useProgram.getState();
  const { program, draftId } = before;
  if (program.variant === program.code) {
    editProgram({ variant: undefined, side: undefined });
    return run();
  }
  const kept = alone(program);
  open({ program: kept, draftId: draftId && draftIdFor(kept) });
  if (readyPairOf(program)) return;
  notify({
    topic: TOPIC,
    text: `This is ${sideOf(program)} alone. The comparison is ${draftId ? "kept among your drafts, under Examples" : "still in its link"}.`,
    action: { label: "Compare again", perform: () => open(before) },
  });
}
