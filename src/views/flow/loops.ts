import { extent, greatest, range } from "d3-array";
import {
  allBoxes,
  shufflesOf,
  type Flow,
  type ShuffleEdge,
  type StageNode,
} from "./model";

/** The later rounds of a loop, which are drawn as one card. A round is the stages of one pass. */
export interface Loop {
  /** The round that is drawn in full, just before these. */
  model: StageNode[];
  rounds: StageNode[][];
  /** The stages of the rounds, with whatever feeds them from the side. */
  stages: Set<StageNode>;
  /** From the model into the first of the rounds. */
  entry: ShuffleEdge;
  lines: [first: number, last: number];
}

const FEWEST_FOLDED = 3;
const LONGEST_ROUND = 6;

/** Looks along the longest chain of stages for the same lines, run again and again. */
export function loopsOf(flow: Flow): Loop[] {
  const chain = longestChain(flow);
  const shapes = chain.map((stage, place) => shapeOf(stage, chain[place - 1]));
  const loops: Loop[] = [];
  for (let start = 0; start < chain.length; start++) {
    for (let size = 1; size <= LONGEST_ROUND; size++) {
      let end = start + size;
      // The result stage is always drawn.
      while (end < chain.length - 1 && shapes[end] === shapes[end - size])
        end++;
      const count = Math.floor((end - start) / size) - 1;
      if (count < FEWEST_FOLDED) continue;
      const [model, ...rounds] = range(count + 1).map((round) =>
        chain.slice(start + round * size, start + (round + 1) * size),
      );
      loops.push(loopOf(model, rounds));
      start += (count + 1) * size - 1;
      break;
    }
  }
  return loops;
}

function loopOf(model: StageNode[], rounds: StageNode[][]): Loop {
  const entry = shufflesOf(rounds[0][0]).find(
    ({ from }) => from === model.at(-1),
  )!;
  const stages = new Set(rounds.flat());
  for (const stage of stages)
    for (const edge of shufflesOf(stage))
      if (edge !== entry) stages.add(edge.from);
  // An RDD that every round reads was made before the loop, and is not one of its lines.
  const shared = new Set(
    model.flatMap(({ columns }) =>
      columns.flatMap(({ kind, rdd }) => (kind === "rdd" ? rdd : [])),
    ),
  );
  const lines = extent(
    rounds[1].flatMap(({ columns }) => columns),
    ({ rdd, call }) => (shared.has(rdd) ? undefined : call.line),
  ) as Loop["lines"];
  return { model, rounds, stages, entry, lines };
}

/** From a source to the result. */
function longestChain({ stages, root }: Flow): StageNode[] {
  const chains = new Map<StageNode, StageNode[]>();
  for (const stage of stages) {
    const feeders = shufflesOf(stage).map(({ from }) => chains.get(from)!);
    chains.set(stage, [
      ...(greatest(feeders, ({ length }) => length) ?? []),
      stage,
    ]);
  }
  return chains.get(root)!;
}

/**
 * The same for stages that ran the same calls. One where anything went wrong is like no other, and
 * that goes for the stages that feed it from the side, which would be folded with it.
 */
function shapeOf(stage: StageNode, previous?: StageNode): string {
  const own = new Set([stage]);
  for (const each of own)
    for (const { from } of shufflesOf(each))
      if (from !== previous && !from.filesOnly) own.add(from);
  if ([...own].some(isEventful)) return String(stage.record.id);
  return stage.columns
    .map(({ title, call }) => `${title} ${call.line}:${call.column}`)
    .join();
}

function isEventful({ record, columns }: StageNode): boolean {
  return (
    !["done", "skipped"].includes(record.status) ||
    columns
      .flatMap(allBoxes)
      .some(({ task, isRepeat, lostTo }) => task?.failure || isRepeat || lostTo)
  );
}
