import type { Trace } from "../../trace/trace";
import { right, type Rect } from "../geometry";
import { addRect, addText, type Svg } from "../svg";
import { cells, monoWidth, sansWidth, shorten } from "../text-fit";
import type { LineageNode, RddNode } from "./graph";
import { hasFailed, type Card } from "./labels";
import { CARD } from "./layout";
import { isRepeated, usageOf } from "./usage";

/** More partitions than this share the gauge's cells. */
const GAUGE_CELLS = 5;

/** Draws a node's box and words into its group. */
export function drawCard(
  group: Svg,
  trace: Trace,
  node: LineageNode,
  { rect, card }: { rect: Rect; card: Card },
): void {
  const x = rect.x + CARD.padding;
  const room = rect.width - 2 * CARD.padding;
  const fit = (text: string, cell: number, less = 0, tail = 0) =>
    shorten(text, Math.floor((room - less) / cell + 0.01), tail);
  if (node.kind === "fold")
    for (const shift of [6, 3])
      addRect(
        group,
        { ...rect, x: rect.x + shift, y: rect.y + shift },
        8,
        "sheet",
      );
  addRect(group, rect, node.kind === "job" ? 16 : 8, "card");
  group.classed(
    "failed",
    node.kind === "job" && hasFailed(trace, node.jobs.at(-1)!),
  );

  group.classed(
    "kept",
    node.kind === "rdd" && node.rdd.storageLevel !== undefined,
  );

  const toggle = node.kind !== "fold" && node.inner > 0 ? CARD.toggle : 0;
  const title = fit(card.title, monoWidth("m", 13), toggle, 14);
  addText(group, title, x, rect.y + 16, "column-title");
  let y = rect.y + CARD.title;
  const nextLine = () => (y += CARD.line) - CARD.line / 2 - 1;
  for (const line of card.lines)
    addText(
      group,
      fit(line, sansWidth(line) / cells(line), 0, node.kind === "rdd" ? 6 : 0),
      x,
      nextLine(),
      "quiet",
    );

  if (card.work && node.kind === "rdd") {
    const line = nextLine();
    const usage = usageOf(trace)[node.rdd.id];
    group.classed("empty", usage.times.size === 0);
    const end = drawGauge(group, trace, node, x, line);
    addText(group, card.work.size, end + 4, line, "quiet");
    addText(group, card.work.usage, right(rect) - CARD.padding, line, "at-end")
      .classed("quiet", !isRepeated(usage))
      .classed("again", isRepeated(usage));
  }
  for (const [row, { text, tone }] of card.marks.entries()) {
    const shown = fit(text, monoWidth("m"), 12);
    const mark = group.append("g").attr("class", `mark ${tone}`);
    const top = y + row * CARD.mark + 1;
    addRect(mark, { x, y: top, width: monoWidth(shown) + 12, height: 19 }, 5);
    addText(mark, shown, x + 6, top + 9.5);
  }
}

/** A cell for each partition, hollow until it is computed. Gives the x where they end. */
function drawGauge(
  group: Svg,
  trace: Trace,
  { rdd }: RddNode,
  x: number,
  y: number,
): number {
  const { partitions = 0 } = rdd;
  const shown = Math.min(partitions, GAUGE_CELLS);
  const most = Array.from({ length: shown }, () => 0);
  for (const [partition, times] of usageOf(trace)[rdd.id].times) {
    const cell = Math.floor((partition * shown) / partitions);
    most[cell] = Math.max(most[cell], times);
  }
  most.forEach((times, cell) =>
    addRect(
      group,
      { x: x + cell * 8, y: y - 5, width: 6, height: 10 },
      1.5,
      ["cell", "cell filled", "cell filled again"][Math.min(times, 2)],
    ),
  );
  return x + shown * 8;
}
