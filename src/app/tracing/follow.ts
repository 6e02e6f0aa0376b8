import type { MouseEvent } from "react";
import { graphOf, jobOf } from "../../trace/element-trail";
import type { Trace } from "../../trace/trace";
import { usePlayer } from "../state/player";
import { select } from "../state/selection";
import { showJobEnd } from "../state/tracing";

/** Selects an element that a button names, and goes to its job unless the one shown has it too. */
export function follow(
  { currentTarget }: MouseEvent,
  trace: Trace,
  element: number,
): void {
  // The button is about to go, and the focus must not go with it.
  currentTarget.closest<HTMLElement>(".details-body")?.focus();
  select({ kind: "element", element });
  const graph = graphOf(trace);
  const jobs = graph
    .twinsOf(element)
    .map((id) => jobOf(trace, graph.locate(id)!).id);
  if (!jobs.includes(usePlayer.getState().job!)) showJobEnd(jobs[0]);
}
