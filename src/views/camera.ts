import type { Rect, Size } from "./geometry";

// The arithmetic of panning and zooming, in pixels of the screen unless it says otherwise.

/** A small picture is enlarged this much at most. None is shrunk unless the user asks. */
export const LARGEST_FIT = 1.3;
const LARGEST_ZOOM = 3;
/** The strip under a picture that does not fit, for the overview and the buttons. */
export const TOOLS_HEIGHT = 38;
const ZOOM_STEP = 1.25;
const FOCUS_MARGIN = 14;

/** A shape in the overview of a picture. */
export interface Landmark extends Rect {
  kind: string;
}

/** The room is measured in whole pixels, so one is left spare. */
export const fitScale = (
  content: Size,
  room: Size,
  largest = LARGEST_FIT,
): number =>
  Math.min(
    (room.width - 1) / content.width,
    (room.height - 1) / content.height,
    largest,
  );

/** From the whole picture, or half size if that is smaller, up to a close look. */
export const zoomRange = (fit: number): [least: number, most: number] => [
  Math.min(fit, 0.5),
  LARGEST_ZOOM,
];

/** One step in (1) or out (-1). A step never jumps over actual size. */
export function zoomStep(scale: number, direction: 1 | -1): number {
  const next = scale * ZOOM_STEP ** direction;
  return (scale - 1) * (next - 1) < -1e-9 ? 1 : next;
}

/** The nearest scroll position that shows a stretch or, if it is too long, its `favoured` side. */
export function reveal(
  position: number,
  visible: number,
  [start, length]: [start: number, length: number],
  favoured: "start" | "end",
): number {
  const [least, most] = [
    start + length + FOCUS_MARGIN - visible,
    start - FOCUS_MARGIN,
  ];
  if (least > most) return favoured === "start" ? most : least;
  return Math.min(Math.max(position, least), most);
}

/**
 * Moves a scroll position to an edge, so that the view does not start in the middle of a heading:
 * on to the next, or else back, as long as a stretch that was in view stays in view.
 */
export function snap(
  position: number,
  visible: number,
  [start, length]: [start: number, length: number],
  edges: number[],
): number {
  const next = edges.find((edge) => edge >= position);
  const last = edges.findLast((edge) => edge <= position);
  const limit = start < position ? position + visible / 2 : start;
  if (next !== undefined && next <= limit) return next;
  return last !== undefined && last + visible >= start + length
    ? last
    : position;
}
