import { right, type Rect } from "../geometry";
import type { Layout } from "./layout";
import { isShuffle, type Flow } from "./model";
import type { Step } from "./narration";

/** What must be in view to follow a step, in a picture that is too large for the screen. */
export function focusOf(
  { column, tone }: Step,
  flow: Flow,
  { rects, density }: Layout,
): Rect {
  const stage = rects.get(
    flow.stages.find(({ columns }) => columns.includes(column))!,
  )!;
  const own = rects.get(column)!;
  const shuffle = column.inputs.find(isShuffle);
  const left =
    shuffle && tone !== "narrow" && tone !== "done"
      ? rects.get(shuffle.from.columns.at(-1)!)!.x
      : stage.x;
  const isWriting = column.kind === "buckets" && tone === "wide";
  const end = right(own) + (isWriting ? density.shuffleGap : 0);
  return { x: left, y: stage.y, width: end - left, height: stage.height };
}
