import { extent, sum } from "d3-array";
import { centre, type Rect } from "../geometry";
import { addRect, addText, type Svg } from "../svg";
import { counted } from "../wording";
import type { Animation } from "./animation";
import type { Loop } from "./loops";
import { STAGE_PADDING } from "./measure";
import type { StageNode } from "./model";
import type { Schedule } from "./schedule";

const PIP = { size: 12, pitch: 16, perRow: 10, most: 30 };
const SHEET_OFFSET = 4;

/** "3–10", or "3" for one. */
const span = ([first, last]: (number | undefined)[]): string =>
  first === last ? `${first}` : `${first}–${last}`;
const idsOf = (stages: StageNode[]): string =>
  span(extent(stages, ({ record }) => record.id));

export const loopName = ({ rounds }: Loop): string =>
  counted(rounds.length, "more round");

/** A stack of sheets for the folded rounds, with a pip for each that fills as it runs. */
export function drawLoop(
  parent: Svg,
  loop: Loop,
  rect: Rect,
  schedule: Schedule,
  animation: Animation,
): Svg {
  const { model, rounds, lines } = loop;
  const spansOf = (stages: StageNode[]) =>
    stages.flatMap(({ record }) => schedule.stages.get(record.id) ?? []);
  const node = parent.append("g").attr("class", "stage loop");
  for (const depth of [2, 1, 0]) {
    const inset = depth * SHEET_OFFSET;
    const { x, y, width, height } = rect;
    addRect(
      node,
      {
        x: x + inset,
        y,
        width: width - 2 * inset,
        height: height - (2 - depth) * SHEET_OFFSET,
      },
      12,
    );
  }
  animation.track(node, spansOf(rounds.flat()));
  const left = rect.x + STAGE_PADDING + 2;
  addText(
    node,
    `Stages ${idsOf(rounds.flat())}`,
    left,
    rect.y + 18,
    "stage-title",
  );

  const [x, y] = centre(rect);
  const tasks = sum(rounds.flat(), ({ tasks }) => tasks.length);
  const plural = (many: boolean) => (many ? "s" : "");
  addText(node, loopName(loop), x, y - 44, "centred loop-name");
  addText(
    node,
    `of line${plural(lines[0] < lines[1])} ${span(lines)}`,
    x,
    y - 22,
    "centred",
  );
  addText(
    node,
    `like stage${plural(model.length > 1)} ${idsOf(model)} · ${counted(tasks, "task")}`,
    x,
    y - 4,
    "centred quiet",
  );
  const pips = Math.min(rounds.length, PIP.most);
  const width = Math.min(pips, PIP.perRow) * PIP.pitch - (PIP.pitch - PIP.size);
  for (let pip = 0; pip < pips; pip++) {
    const square = {
      x: x - width / 2 + (pip % PIP.perRow) * PIP.pitch,
      y: y + 14 + Math.floor(pip / PIP.perRow) * PIP.pitch,
      width: PIP.size,
      height: PIP.size,
    };
    const [from, to] = [pip, pip + 1].map((each) =>
      Math.floor((each * rounds.length) / pips),
    );
    animation.track(
      addRect(node.append("g"), square, 3, "pip"),
      spansOf(rounds.slice(from, to).flat()),
    );
  }
  return node;
}
