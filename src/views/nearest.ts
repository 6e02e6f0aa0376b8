import { least } from "d3-array";
import { middle, right, type Rect } from "./geometry";

export type Direction = "left" | "right" | "up" | "down";

/** Going sideways off the line costs this much more than going on along it. */
const ASIDE = 4;

const gap = (a: Rect, b: Rect): number =>
  Math.max(0, a.x - right(b), b.x - right(a));

/** Where an arrow key leads. Up and down keep to a column for as long as it lasts. */
export function nearest<T extends { rect: Rect }>(
  places: T[],
  { rect: from }: T,
  direction: Direction,
): T | undefined {
  const sign = direction === "right" || direction === "down" ? 1 : -1;
  const drop = ({ rect }: T) => middle(rect) - middle(from);
  if (direction === "left" || direction === "right") {
    const isBeyond = ({ rect }: T) =>
      sign > 0 ? rect.x >= right(from) - 1 : right(rect) <= from.x + 1;
    return least(
      places.filter(isBeyond),
      (place) => gap(place.rect, from) + ASIDE * Math.abs(drop(place)),
    );
  }
  const beyond = places.filter((place) => sign * drop(place) > 0.5);
  const inLine = beyond.filter(({ rect }) => gap(rect, from) === 0);
  return least(
    inLine.length > 0 ? inLine : beyond,
    (place) => sign * drop(place) + ASIDE * gap(place.rect, from),
  );
}
