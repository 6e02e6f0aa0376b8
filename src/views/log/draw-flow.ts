import { select } from "d3-selection";
import { area, curveBumpX } from "d3-shape";
import { isSame, type Selection } from "../../trace/selection";
import { right, type Point, type Rect } from "../geometry";
import { addRect, addText, asButton, type Svg } from "../svg";
import { monoWidth, sansWidth, shorten } from "../text-fit";
import { counted, formatBytes } from "../wording";
import { CARD, type FlowLayout, type Ribbon } from "./flow-layout";
import type { Chart, Operation, StageCard } from "./stage-cards";

export interface FlowHandlers {
  onSelect(selection: Selection): void;
  /** Shows what each task of a stage wrote. */
  onOpen(stage: number): void;
}

type Selects = (part: Svg, name: string, selection: Selection) => void;

const INNER = CARD.width - 2 * CARD.padding;
const CHART_HEIGHT = 34;
const WIDEST_BAR = 26;

/** Draws a logged job into an empty group, and gives a way to mark a selection in it. */
export function drawLoggedFlow(
  target: SVGGElement,
  { cards, ribbons }: FlowLayout,
  { onSelect, onOpen }: FlowHandlers,
): (selection?: Selection) => void {
  const root = select<SVGGElement, unknown>(target);
  const markers: ((now?: Selection) => void)[] = [];
  const selects: Selects = (part, name, selection) => {
    asButton(part, name, () => onSelect(selection));
    part.attr("aria-label", name);
    markers.push((now) => part.attr("aria-pressed", isSame(now, selection)));
  };
  for (const { card, rect } of cards) {
    drawStage(root, card, rect, selects);
    const ribbon = ribbons.find((each) => each.card === card);
    if (ribbon) drawRibbon(root, ribbon, onOpen);
  }
  return (selection) => markers.forEach((mark) => mark(selection));
}

function drawStage(root: Svg, card: StageCard, rect: Rect, selects: Selects) {
  const { stage, isStub, status, operations, lines, chart } = card;
  const [x, end] = [rect.x + CARD.padding, right(rect) - CARD.padding];
  const group = root.append("g");
  const frame = group
    .append("g")
    .attr("class", "stage")
    .classed("files-only", isStub);
  addRect(frame, rect, 12);
  const title = `Stage ${stage.logged.id}`;
  addText(frame, title, x + 2, rect.y + 18, "stage-title");
  const room = (INNER - sansWidth(title, 14) - 8) / sansWidth("n");
  // The duration goes first, since the details have it.
  const note = status.length > room ? status.split(" · ")[0] : status;
  addText(frame, note, end - 2, rect.y + 18, "stage-status at-end").classed(
    "failure",
    status === "failed",
  );
  const name = [
    title,
    status,
    ...lines.map(({ text }) => text),
    chart?.isSkewed && "skewed",
  ];
  selects(frame, name.filter(Boolean).join(", "), {
    kind: "stage",
    stage: stage.id,
  });

  let y = rect.y + CARD.head;
  for (const operation of operations) {
    drawOperation(group, operation, [x, y], selects);
    y += CARD.operation;
  }
  for (const { text, tone = "quiet" } of lines) {
    addText(frame, shorten(text, 38), x + 2, y + 9, `note ${tone}`);
    y += CARD.line;
  }
  if (chart) drawChart(frame, chart, [x, y]);
}

function drawOperation(
  parent: Svg,
  { call, name, place, isCached }: Operation,
  [x, y]: Point,
  selects: Selects,
) {
  const part = parent
    .append("g")
    .attr("class", "operation")
    .classed("kept", isCached);
  const height = CARD.operation - 4;
  if (call !== undefined)
    addRect(part, { x, y, width: INNER, height }, 7, "frame");
  const title = shorten(name, Math.floor((INNER - 16) / monoWidth("m", 13)));
  const hasNote = place !== "" || isCached;
  addText(
    part,
    title,
    x + 8,
    y + (hasNote ? 12 : height / 2),
    call === undefined ? "quiet" : "column-title",
  );
  if (place)
    addText(
      part,
      shorten(place, isCached ? 22 : 30, 8),
      x + 8,
      y + 28,
      "quiet",
    );
  if (isCached)
    addText(part, "cached", x + INNER - 8, y + 28, "note storage at-end");
  if (call === undefined) return;
  const label = [name, place, isCached && "cached"].filter(Boolean).join(", ");
  selects(part, label, { kind: "operation", call });
}

function drawChart(
  parent: Svg,
  { caption, heights, isSkewed }: Chart,
  [x, y]: Point,
) {
  const chart = parent.append("g").attr("class", "chart");
  const base = y + CHART_HEIGHT + 4;
  const step = Math.min(
    WIDEST_BAR,
    (INNER - (isSkewed ? 56 : 4)) / heights.length,
  );
  heights.forEach((share, place) => {
    const height = Math.max(1, share * CHART_HEIGHT);
    const width = step - (step > 8 ? 3 : 1);
    addRect(
      chart,
      { x: x + 2 + place * step, y: base - height, width, height },
      1,
    ).classed("peak", isSkewed && share === 1);
  });
  addText(chart, caption, x + 2, base + 12, "quiet");
  if (isSkewed)
    addText(chart, "skewed", x + INNER - 2, y + 12, "skewed at-end");
}

function drawRibbon(
  root: Svg,
  { card, from, bend, to, thickness }: Ribbon,
  onOpen: FlowHandlers["onOpen"],
) {
  const { written, stage } = card;
  const part = root
    .append("g")
    .attr("class", "shuffle")
    .classed("earlier", card.isStub);
  const points: Point[] =
    to[1] === from[1] ? [from, to] : [from, [bend, from[1]], to];
  const band = area()
    .curve(curveBumpX)
    .y0(([, y]) => y - thickness / 2)
    .y1(([, y]) => y + thickness / 2);
  part.append("path").attr("d", band(points));
  const middle = (from[0] + bend) / 2;
  const lines = written
    ? [counted(written.records, "record"), formatBytes(written.bytes)]
    : [];
  addText(
    part,
    "shuffle",
    middle,
    from[1] - thickness / 2 - 10,
    "centred name",
  );
  lines.forEach((line, row) =>
    addText(
      part,
      shortCount(line),
      middle,
      from[1] + thickness / 2 + 11 + 15 * row,
      "centred",
    ),
  );
  if (!written) return;
  const name = `Open the shuffle of stage ${stage.logged.id}: ${lines.join(", ")}`;
  asButton(part, name, () => onOpen(stage.id));
  part.attr("aria-label", name);
}

/** Ten million records and more would not fit between two stages. */
function shortCount(line: string): string {
  return line.replace(/^[\d,]{10,}/, (count) =>
    Number(count.replaceAll(",", "")).toLocaleString("en-US", {
      notation: "compact",
      maximumSignificantDigits: 3,
    }),
  );
}
