import { least } from "d3-array";
import { middle, right, type Rect } from "./geometry";

export type Direction = "left" | "right" | "up" | "down";

export interface Place {
  rect: Rect;
  /** It lies between columns, and is met only by what is level with it. */
  isAside?: boolean;
}

/** Going sideways off the line costs this much more than going on along it. */
const ASIDE = 4;

const gap = (a: Rect, b: Rect): number =>
  Math.max(0, a.x - right(b), b.x - right(a));

/** Where an arrow key leads. Left and right go to the next column; up and down keep to one while it lasts. */
export function nearest<T extends Place>(
  places: T[],
  { rect: from }: T,
  direction: Direction,
): T | undefined {
  const sign = direction === "right" || direction === "down" ? 1 : -1;
  const drop = ({ rect }: T) => middle(rect) - middle(from);
  if (direction === "left" || direction === "right") {
    const isBeyond = ({ rect }: T) =>
      sign > 0 ? rect.x >= right(from) - 1 : right(rect) <= from.x + 1;
    const isLevel = (place: T) =>
      Math.abs(drop(place)) < (place.rect.height + from.height) / 2;
    const ahead = places.filter(
      (place) => isBeyond(place) && (!place.isAside || isLevel(place)),
    );
    const next = least(
      ahead,
      (place) => gap(place.rect, from) + Math.abs(drop(place)) / 10,
    );
    return least(
      ahead.filter(
        ({ rect }) => rect.x < right(next!.rect) && right(rect) > next!.rect.x,
      ),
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
