import { groups, sort } from "d3-array";
import { isPartition, type PlacedElement } from "../../trace/element-graph";
import { callOf, graphOf, jobOf, type Trail } from "../../trace/element-trail";
import { relationsOf } from "../../trace/relations";
import { isSampling } from "../../trace/report";
import { shufflesIn, type Shuffle } from "../../trace/shuffles";
import type { Call, Trace } from "../../trace/trace";
import { methodOf } from "../wording";

/** One operation on a trail's way, from the sources to the actions. */
export interface StoryStep {
  kind: "made" | "shuffled" | "dropped" | "taken";
  call: Call;
  title: string;
  /** What it made, wrote, dropped or took. One that was computed again is listed once. */
  elements: PlacedElement[];
  /** It has the selected element. */
  isStart: boolean;
  /** They lie beyond code that takes a whole partition. */
  isByPartition: boolean;
}

export function storyOf(trace: Trace, trail: Trail): StoryStep[] {
  const graph = graphOf(trace);
  const step = (
    kind: StoryStep["kind"],
    call: Call,
    title: string,
    all: PlacedElement[],
  ): StoryStep => ({
    kind,
    call,
    title,
    elements: distinct(trace, trail, all),
    isStart:
      (kind === "made" || kind === "shuffled") &&
      all.some(({ element }) => trail.start.has(element.id)),
    isByPartition: all.every(({ element }) =>
      trail.byPartition.has(element.id),
    ),
  });

  const placed = [...trail.holders.values()]
    .flat()
    .filter(
      (each) => trail.start.has(each.element.id) || !isInner(trace, each),
    );
  // RDD ids rise from the sources, and a shuffle comes just before the RDD that reads it.
  const rank = (each: PlacedElement) =>
    isPartition(each.holder)
      ? each.holder.rdd
      : shuffleOf(trace, each).reader.id - 0.5;
  const made = groups(placed, rank).map(([place, all]) => {
    const call = callOf(trace, all[0]);
    if (isPartition(all[0].holder))
      return { place, step: step("made", call, methodOf(call), all) };
    const title = shuffleOf(trace, all[0]).mapSideCombine
      ? "combine"
      : "shuffle write";
    return { place, step: step("shuffled", call, title, all) };
  });
  const dropped = groups(trail.forward.dropped, ({ rdd }) => rdd).map(
    ([rdd, own]) => {
      const { call } = trace.rdds[rdd];
      const all = own.map(({ element }) => graph.locate(element)!);
      return {
        place: rdd - 0.25,
        step: step("dropped", call, methodOf(call), all),
      };
    },
  );
  const taken = groups(
    trail.forward.ends
      .map((id) => graph.locate(id)!)
      .filter(
        (end) => !isSampling(jobOf(trace, end)) && !jobOf(trace, end).purpose,
      ),
    (end) => jobOf(trace, end).call.id,
  ).map(([, all]) => {
    const { call } = jobOf(trace, all[0]);
    return {
      place: rank(all[0]) + 0.1,
      step: step("taken", call, methodOf(call), all),
    };
  });
  return sort([...made, ...dropped, ...taken], ({ place }) => place).map(
    (each) => each.step,
  );
}

/** The calls on a trail that take a partition whole, and so hide which element made which. */
export function opaqueCalls(
  trace: Trace,
  { holders, byPartition }: Trail,
): Call[] {
  if (byPartition.size === 0) return [];
  const calls = [...holders].flatMap(([holder, [first]]) =>
    isPartition(holder) && holder.opaque && !isSampling(jobOf(trace, first))
      ? callOf(trace, first)
      : [],
  );
  return groups(calls, ({ line, column }) => `${line}:${column}`).map(
    ([, [call]]) => call,
  );
}

/** The elements of sources that a trail goes back to, each once. */
export function sourcesOf(trace: Trace, trail: Trail): PlacedElement[] {
  const ends = trail.back.ends.map((id) => graphOf(trace).locate(id)!);
  return distinct(trace, trail, ends);
}

const shuffleOf = (trace: Trace, { task }: PlacedElement): Shuffle =>
  shufflesIn(trace).get(trace.stages[task.stage].shuffle!)!;

/** In an RDD that a call makes only for its own use. */
function isInner(trace: Trace, placed: PlacedElement): boolean {
  const { holder } = placed;
  if (!isPartition(holder)) return false;
  const { call } = trace.rdds[holder.rdd];
  const job = jobOf(trace, placed);
  if (isSampling(job) && job.call.id === call.id) return true;
  return (relationsOf(trace).rddsOfCall.get(call.id) ?? []).some(
    ({ dependencies }) =>
      dependencies.some(({ parent }) => parent === holder.rdd),
  );
}

/** In the order of their partitions, but with the selected one first. */
function distinct(
  trace: Trace,
  trail: Trail,
  all: PlacedElement[],
): PlacedElement[] {
  const graph = graphOf(trace);
  return sort(
    groups(
      all,
      ({ holder, task, element }) =>
        `${graph.placeOf(holder, task)} ${element.index} ${element.text}`,
    ).map(([, [first]]) => first),
    ({ element }) => !trail.start.has(element.id),
    ({ holder, task }) =>
      isPartition(holder) ? 0 : trace.stages[task.stage].rdd,
    ({ holder, task }) => (isPartition(holder) ? holder.index : task.partition),
    ({ element }) => element.index,
  );
}
