import { group, min, sum } from "d3-array";
import { middle, right, type Point, type Rect } from "../geometry";
import type { Part } from "./layout";
import { BOX_HEADER, type Density } from "./measure";
import {
  allBoxes,
  shufflesOf,
  type Flow,
  type Ribbon,
  type ShuffleEdge,
  type StageNode,
} from "./model";

export interface Route {
  points: Point[];
  thickness: number;
}

const THICKEST_RECORD = 9;
const THINNEST_RIBBON = 1.5;
const SPACING = 1.5;

/** Every ribbon of a job is on one scale, so thickness can be compared from shuffle to shuffle. */
export function routeRibbons(
  flow: Flow,
  rects: Map<Part, Rect>,
  density: Density,
): Map<Ribbon, Route> {
  const rectOf = (part: Part) => rects.get(part)!;
  const all = flow.stages.flatMap(shufflesOf).flatMap((edge) => edge.ribbons);
  const leaving = group(all, (ribbon) => ribbon.from);
  const arriving = group(all, (ribbon) => ribbon.to);
  const perRecord = min([
    THICKEST_RECORD,
    ...[...leaving, ...arriving].map(
      ([end, ribbons]) =>
        (rectOf(end).height * 0.7) / sum(ribbons, (each) => each.records),
    ),
  ])!;
  const thicknessOf = (ribbon: Ribbon) =>
    Math.max(THINNEST_RIBBON, ribbon.records * perRecord);

  /** Stacks ribbons about a height, in the order of their other ends so that they cross least. */
  const stack = (
    ribbons: Ribbon[],
    y: number,
    otherEnd: (ribbon: Ribbon) => Part,
    into: Map<Ribbon, number>,
  ) => {
    let top =
      y - (sum(ribbons, thicknessOf) + SPACING * (ribbons.length - 1)) / 2;
    for (const ribbon of ribbons.toSorted(
      (a, b) => rectOf(otherEnd(a)).y - rectOf(otherEnd(b)).y,
    )) {
      into.set(ribbon, top + thicknessOf(ribbon) / 2);
      top += thicknessOf(ribbon) + SPACING;
    }
  };
  const [starts, ends] = [new Map<Ribbon, number>(), new Map<Ribbon, number>()];
  for (const [from, ribbons] of leaving)
    stack(ribbons, middle(rectOf(from)), (ribbon) => ribbon.to, starts);
  for (const [to, ribbons] of arriving) {
    const box = rectOf(to);
    stack(
      ribbons,
      middle(box) + Math.min(BOX_HEADER / 2, box.height * 0.1),
      (ribbon) => ribbon.from,
      ends,
    );
  }

  const route = (
    stage: StageNode,
    edge: ShuffleEdge,
    ribbon: Ribbon,
    index: number,
  ): Route => {
    const start: Point = [
      right(rectOf(allBoxes(edge.from.columns.at(-1)!)[0])),
      starts.get(ribbon)!,
    ];
    const end: Point = [rectOf(ribbon.to).x, ends.get(ribbon)!];
    const entrance = rectOf(stage).x;
    const band = rects.get(edge);
    const thickness = thicknessOf(ribbon);
    if (band) {
      const y = band.y + (band.height * (index + 0.5)) / edge.ribbons.length;
      return { thickness, points: [start, [entrance, y], [band.x, y], end] };
    }
    const isDeep = end[0] - entrance > density.columnGap * 2;
    return {
      thickness,
      points: isDeep ? [start, [entrance, end[1]], end] : [start, end],
    };
  };

  const routes = new Map<Ribbon, Route>();
  for (const stage of flow.stages) {
    for (const edge of shufflesOf(stage)) {
      edge.ribbons
        .toSorted((a, b) => ends.get(a)! - ends.get(b)!)
        .forEach((ribbon, index) =>
          routes.set(ribbon, route(stage, edge, ribbon, index)),
        );
    }
  }
  return routes;
}
