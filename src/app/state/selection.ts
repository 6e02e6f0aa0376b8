import { create } from "zustand";
import { isSame, type Selection } from "../../trace/selection";
import type { Call } from "../../trace/trace";
import { useRun } from "./run";

/** Undefined when nothing is selected. It outlasts a change of job or view, but not of run. */
export const useSelection = create<{ selection?: Selection }>(() => ({}));

useRun.subscribe(({ trace }, before) => {
  if (trace !== before.trace) select();
});

export function select(selection?: Selection): void {
  useSelection.setState({ selection });
}

/** For a click: the same thing again selects nothing. */
export function toggle(selection: Selection): void {
  const isSelected = isSame(selection, useSelection.getState().selection);
  select(isSelected ? undefined : selection);
}

/** `action` is given for the last operation of a job, and is shown with it if it has a closure. */
export function toggleOperation(call: Call, action?: Call): void {
  const hasClosure = useRun
    .getState()
    .trace?.closures.some((each) => each.call === action?.id);
  toggle({
    kind: "operation",
    call: call.id,
    action: hasClosure && action!.id !== call.id ? action!.id : undefined,
  });
}
