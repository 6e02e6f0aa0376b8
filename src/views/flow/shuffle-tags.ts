import { least, range, sum } from "d3-array";
import { alongFlow, right, type Rect } from "../geometry";
import type { Part } from "./layout";
import type { Density } from "./measure";
import {
  shufflesOf,
  type Flow,
  type Ribbon,
  type ShuffleEdge,
  type StageNode,
} from "./model";
import type { Route } from "./ribbons";

const TAG = { width: 100, height: 44 };
const INSET = 8;
const EDGE = 4;

/** Where each shuffle's name and count go: in its gap, as central and as high as is clear of ribbons. */
export function placeShuffleTags(
  flow: Flow,
  rects: Map<Part, Rect>,
  routes: Map<Ribbon, Route>,
  { shuffleGap }: Density,
  folded: Set<StageNode>,
): Map<ShuffleEdge, Rect> {
  const tags = new Map<ShuffleEdge, Rect>();
  for (const stage of flow.stages) {
    const edges = shufflesOf(stage).filter(
      ({ from }) => !folded.has(stage) || !folded.has(from),
    );
    const crossing = edges
      .flatMap((edge) => edge.ribbons)
      .map((ribbon) => routes.get(ribbon)!);
    for (const edge of edges) {
      const from = rects.get(edge.from)!;
      const spare = shuffleGap - TAG.width;
      const lowest = from.y + from.height - TAG.height;
      const heights = [...range(from.y + INSET, lowest, INSET), lowest];
      const places = [spare / 2, spare - EDGE, EDGE].flatMap((offset) => {
        const x = right(from) + offset;
        const extents = crossing.map((route) =>
          verticalExtent(route, x, x + TAG.width),
        );
        return heights.map((y) => ({
          rect: { ...TAG, x, y },
          collisions: sum(extents, ([top, bottom]) =>
            Number(top < y + TAG.height && bottom > y),
          ),
        }));
      });
      tags.set(edge, least(places, ({ collisions }) => collisions)!.rect);
    }
  }
  return tags;
}

function verticalExtent(
  { points, thickness }: Route,
  left: number,
  right: number,
): [number, number] {
  const [start, end] = [points[0][0], points.at(-1)![0]];
  const heights = [left, right].map(
    (x) => alongFlow(points, (x - start) / (end - start))[1],
  );
  return [
    Math.min(...heights) - thickness / 2,
    Math.max(...heights) + thickness / 2,
  ];
}
