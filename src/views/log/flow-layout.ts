import { max, sum } from "d3-array";
import { right, type Point, type Rect, type Size } from "../geometry";
import type { StageCard } from "./stage-cards";

export interface FlowLayout extends Size {
  /** Inputs come before the stage that reads them. */
  cards: { card: StageCard; rect: Rect }[];
  ribbons: Ribbon[];
}

/** It runs level for as long as its label is, and then bends to its reader. */
export interface Ribbon {
  card: StageCard;
  from: Point;
  bend: number;
  to: Point;
  thickness: number;
}

export const CARD = {
  width: 236,
  padding: 11,
  head: 34,
  operation: 42,
  line: 19,
  chart: 62,
  foot: 6,
};
const GAP = { level: 122, bend: 40, down: 16 };
const MARGIN = 16;
const THICKNESS = { least: 3, most: 34 };
/** A ribbon and the two lines of its label. */
const LOWEST = 104;

const heightOf = ({ operations, lines, chart }: StageCard): number =>
  Math.max(
    LOWEST,
    CARD.head +
      operations.length * CARD.operation +
      lines.length * CARD.line +
      (chart ? CARD.chart : 0) +
      CARD.foot,
  );

const flatten = (card: StageCard): StageCard[] => [
  ...card.inputs.flatMap(flatten),
  card,
];
const depthOf = ({ inputs }: StageCard): number =>
  1 + (max(inputs, depthOf) ?? 0);

/** From left to right. Each stage has a band of its own, which its inputs share. */
export function layOutFlow(root: StageCard): FlowLayout {
  const all = flatten(root);
  const bands = new Map<StageCard, number>();
  const inputsHeight = ({ inputs }: StageCard) =>
    sum(inputs, (input) => bands.get(input)! + GAP.down) - GAP.down;
  for (const card of all)
    bands.set(card, Math.max(heightOf(card), inputsHeight(card)));

  const gapBefore = (cards: StageCard[]) =>
    GAP.level + (cards.some(({ inputs }) => inputs.length > 1) ? GAP.bend : 0);
  const step = CARD.width + gapBefore(all);
  // A job that only writes a shuffle has a ribbon to no stage.
  const tail = root.stage.logged.writesShuffle ? GAP.level : 0;
  const lastX = MARGIN + (depthOf(root) - 1) * step;
  const rects = new Map<StageCard, Rect>();
  const place = (card: StageCard, x: number, top: number): void => {
    const [band, height] = [bands.get(card)!, heightOf(card)];
    rects.set(card, {
      x,
      y: top + (band - height) / 2,
      width: CARD.width,
      height,
    });
    let y = top + (band - inputsHeight(card)) / 2;
    for (const input of card.inputs) {
      place(input, x - step, y);
      y += bands.get(input)! + GAP.down;
    }
  };
  place(root, lastX, MARGIN);

  const largest = max(all, ({ written }) => written?.records) || 1;
  const thicknessOf = ({ written }: StageCard) =>
    Math.max(
      THICKNESS.least,
      (THICKNESS.most * (written?.records ?? 0)) / largest,
    );
  const ribbonOf = (card: StageCard, toX: number, toY?: number): Ribbon => {
    const rect = rects.get(card)!;
    const from: Point = [right(rect), rect.y + rect.height / 2];
    return {
      card,
      from,
      bend: from[0] + GAP.level,
      to: [toX, toY ?? from[1]],
      thickness: thicknessOf(card),
    };
  };
  const ribbons = all.flatMap((reader) => {
    const { x, y, height } = rects.get(reader)!;
    const { length } = reader.inputs;
    return reader.inputs.map((input, place) =>
      ribbonOf(input, x, y + (height * (place + 1)) / (length + 1)),
    );
  });
  if (tail) ribbons.push(ribbonOf(root, lastX + CARD.width + tail));
  return {
    width: lastX + CARD.width + tail + MARGIN,
    height: bands.get(root)! + 2 * MARGIN,
    cards: all.map((card) => ({ card, rect: rects.get(card)! })),
    ribbons,
  };
}
