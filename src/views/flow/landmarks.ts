import type { Landmark } from "../camera";
import { right, type Rect } from "../geometry";
import type { Layout } from "./layout";
import { allBoxes, shufflesOf, type Box, type Flow } from "./model";

/** The picture in outline: stages, shuffles and partitions, of which some may be lit. */
export function landmarksOf(
  { stages }: Flow,
  layout: Layout,
  lit: Set<Box>,
): Landmark[] {
  const { rects, tags, folded, loops, density } = layout;
  const shown = stages.filter((stage) => !folded.has(stage));
  const boxesOf = (some: typeof stages) =>
    some.flatMap(({ columns }) => columns).flatMap(allBoxes);
  const gapAfter = (rect: Rect) => ({
    ...rect,
    x: right(rect),
    width: density.shuffleGap,
  });
  return [
    ...shown.map((stage) => ({ ...rects.get(stage)!, kind: "whole" })),
    ...stages
      .flatMap(shufflesOf)
      .filter((edge) => tags.has(edge))
      .map(({ from }) => ({ ...gapAfter(rects.get(from)!), kind: "gap" })),
    ...boxesOf(shown).map((box) => ({
      ...rects.get(box)!,
      kind: lit.has(box) ? "lit" : "part",
    })),
    ...loops.map((loop) => ({
      ...rects.get(loop.rounds[0][0])!,
      kind: boxesOf([...loop.stages]).some((box) => lit.has(box))
        ? "lit"
        : "part",
    })),
  ];
}
