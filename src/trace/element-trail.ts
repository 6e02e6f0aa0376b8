import { group } from "d3-array";
import {
  ElementGraph,
  isPartition,
  type Holder,
  type PlacedElement,
  type Tracing,
} from "./element-graph";
import { perTrace } from "./per-trace";
import { relationsOf } from "./relations";
import { isSampling } from "./report";
import { elementsBehind } from "./result-elements";
import type { SelectionOf } from "./selection";
import { shufflesIn } from "./shuffles";
import type { Call, JobRecord, Trace } from "./trace";

/** All that an element or a result came from and fed, in every job. */
export interface Trail {
  /** An element, each time that it was computed; or the elements behind a result. */
  start: Set<number>;
  back: Tracing;
  forward: Tracing;
  elements: Set<number>;
  byPartition: Set<number>;
  /** The same elements, by the partition or block that each is in. */
  holders: Map<Holder, PlacedElement[]>;
  jobs: JobRecord[];
  /** The ids of the calls on the way, with the actions that took its elements. */
  calls: Set<number>;
}

export const graphOf = perTrace((trace) => new ElementGraph(trace));

export function trailOf(
  trace: Trace,
  selection: SelectionOf<"element" | "result">,
): Trail {
  const graph = graphOf(trace);
  const isResult = selection.kind === "result";
  const action =
    isResult && trace.actions.find(({ call }) => call.id === selection.call);
  const start = !isResult
    ? graph.twinsOf(selection.element)
    : action
      ? elementsBehind(trace, action, selection.item)
      : [];
  const back = graph.upstream(start);
  // What the driver does with a result is not recorded.
  const forward = graph.downstream(isResult ? [] : start);
  // A look at the keys, to choose ranges, drops nothing from the data.
  forward.dropped = forward.dropped.filter(
    ({ element }) => !isSampling(jobOf(trace, graph.locate(element)!)),
  );

  const elements = new Set([...back.elements, ...forward.elements]);
  const placed = [...elements].flatMap((id) => graph.locate(id) ?? []);
  const calls = [
    ...placed.map((each) => callOf(trace, each)),
    ...forward.dropped.map(({ rdd }) => trace.rdds[rdd].call),
    ...forward.ends.map((id) => jobOf(trace, graph.locate(id)!).call),
    ...(action ? [action.call] : []),
  ];
  return {
    start: new Set(start),
    back,
    forward,
    elements,
    byPartition: new Set([...back.byPartition, ...forward.byPartition]),
    holders: group(placed, ({ holder }) => holder),
    jobs: [...new Set(placed.map((each) => jobOf(trace, each)))].sort(
      (a, b) => a.id - b.id,
    ),
    calls: new Set(calls.map(({ id }) => id)),
  };
}

export function jobOf(
  trace: Trace,
  { task }: Pick<PlacedElement, "task">,
): JobRecord {
  return relationsOf(trace).jobOfStage.get(task.stage)!;
}

/** The call that made an element's RDD, or that shuffles its block. */
export function callOf(trace: Trace, { holder, task }: PlacedElement): Call {
  return isPartition(holder)
    ? trace.rdds[holder.rdd].call
    : shufflesIn(trace).get(trace.stages[task.stage].shuffle!)!.reader.call;
}
