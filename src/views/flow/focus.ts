import { right, type Rect } from "../geometry";
import type { Layout } from "./layout";
import { isShuffle, type Flow } from "./model";
import type { Step } from "./narration";

/** The height that a column's heading and first partition need, with the tools under them. */
const GLIMPSE = 170;
const STAGE_LEAD = 14;
const COLUMN_LEAD = 11;

/** What must be in view to follow a step, in a picture that is too large for the screen. */
export function focusOf(
  { column, tone, box }: Step,
  flow: Flow,
  { rects, density, room }: Layout,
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
  const task = box && rects.get(box);
  if (task && task.y + task.height - stage.y > room.height)
    return { x: left, y: task.y, width: end - left, height: task.height };
  // Only a column far down a tall stage is worth losing sight of the stage's name.
  const top = own.y - stage.y > room.height - GLIMPSE ? own.y : stage.y;
  return {
    x: left,
    y: top,
    width: end - left,
    height: stage.y + stage.height - top,
  };
}

/** Where a view can start without cutting a heading: just left of each stage and column. */
export function edgesOf({ stages }: Flow, { rects }: Layout): number[] {
  const columns = stages
    .flatMap((stage) => stage.columns)
    .map((each) => rects.get(each)!);
  const isClear = (x: number) =>
    columns.every((rect) => x <= rect.x || x >= right(rect));
  const starts = [
    ...stages.map((stage) => rects.get(stage)!.x - STAGE_LEAD),
    ...columns.map(({ x }) => x - COLUMN_LEAD),
  ];
  return [...new Set(starts)].filter(isClear).sort((a, b) => a - b);
}
