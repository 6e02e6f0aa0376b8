import { expect } from "vitest";
import type { Rect } from "../geometry";
import { plainText } from "../phrase.fixture";
import { layOut, type Part } from "./layout";
import { allBoxes, chipsOf, slotsOf } from "./model";
import type { Step } from "./narration";
import type { Scene } from "./scene";

export const ROOM = { width: 950, height: 620 };
const SLACK = 0.01;

const overlap = (a: Rect, b: Rect) =>
  a.x + SLACK < b.x + b.width &&
  b.x + SLACK < a.x + a.width &&
  a.y + SLACK < b.y + b.height &&
  b.y + SLACK < a.y + a.height;
export const anyOverlap = (rects: Rect[]): boolean =>
  rects.some((a, index) => rects.slice(0, index).some((b) => overlap(a, b)));
const inside = (a: Rect, b: Rect) =>
  a.x + SLACK >= b.x &&
  a.y + SLACK >= b.y &&
  a.x + a.width <= b.x + b.width + SLACK &&
  a.y + a.height <= b.y + b.height + SLACK;

export const words = ({ lead, sentence }: Step): string =>
  `${lead} ${plainText(sentence)}`;

export function expectTidy({ flow }: Scene): void {
  const { rects, width, height, tags, folded, loops } = layOut(flow, ROOM);
  const shown = flow.stages.filter((stage) => !folded.has(stage));
  const rectOf = (part: Part) => rects.get(part)!;
  expect(
    anyOverlap([
      ...shown.map((stage) => rectOf(stage)),
      ...loops.map(({ rounds }) => rectOf(rounds[0][0])),
      ...tags.values(),
    ]),
  ).toBe(false);
  for (const stage of shown) {
    const boxes = stage.columns.flatMap(allBoxes);
    expect(inside(rectOf(stage), { x: 0, y: 0, width, height })).toBe(true);
    expect(anyOverlap(stage.columns.map((column) => rectOf(column)))).toBe(
      false,
    );
    const slots = stage.columns
      .flatMap(slotsOf)
      .map((slot) => slot.map(rectOf));
    expect(anyOverlap(slots.map(([first]) => first))).toBe(false);
    for (const slot of slots) expect(slot).toEqual(slot.map(() => slot[0]));
    expect(boxes.every((box) => inside(rectOf(box), rectOf(stage)))).toBe(true);
    expect(
      boxes.every((box) =>
        chipsOf(box).every((chip) => inside(rectOf(chip), rectOf(box))),
      ),
    ).toBe(true);
  }
}
