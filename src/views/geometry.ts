import { curveBumpX, line } from "d3-shape";

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

export type Point = [x: number, y: number];

export const right = (rect: Rect): number => rect.x + rect.width;
export const middle = (rect: Rect): number => rect.y + rect.height / 2;
export const centre = (rect: Rect): Point => [
  rect.x + rect.width / 2,
  middle(rect),
];

const bumps = line().curve(curveBumpX);

/** A smooth path from left to right, level at every point. */
export function flowPath(points: Point[]): string {
  return bumps(points) ?? "";
}

/** The point that is `share` of the way across `flowPath(points)`. */
export function alongFlow(points: Point[], share: number): Point {
  const x = points[0][0] + (points.at(-1)![0] - points[0][0]) * share;
  const next = Math.max(
    1,
    points.findIndex(
      (point, index) => point[0] >= x || index === points.length - 1,
    ),
  );
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  const wanted = x1 > x0 ? (x - x0) / (x1 - x0) : 1;
  // The curve's x is a rising cubic of its parameter, so the parameter is found by halving.
  let [low, high] = [0, 1];
  for (let round = 0; round < 12; round++) {
    const t = (low + high) / 2;
    if (1.5 * t * (1 - t) + t ** 3 < wanted) low = t;
    else high = t;
  }
  return [x, y0 + (y1 - y0) * low * low * (3 - 2 * low)];
}
