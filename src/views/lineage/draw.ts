import { select } from "d3-selection";
import { curveBumpY, line } from "d3-shape";
import { flowPath } from "../geometry";
import { addArrowhead, addRect, addText, asButton } from "../svg";
import { monoWidth } from "../text-fit";
import type { LineageGraph, LineageNode } from "./graph";
import { LABEL_SIZE, nodeTitle, type LineageLayout } from "./layout";

const downward = line().curve(curveBumpY);
const HEAD = 6;

/** Draws a lineage into an empty group. */
export function drawLineage(
  target: SVGGElement,
  { stages }: LineageGraph,
  layout: LineageLayout,
  onSelect: (node: LineageNode) => void,
): void {
  const root = select<SVGGElement, unknown>(target);
  for (const stage of stages) {
    const rect = layout.rects.get(stage)!;
    const node = root
      .append("g")
      .attr("class", "stage")
      .classed("files-only", !stage.ran);
    addRect(node, rect, 12);
    const heading = addText(node, "", rect.x + 14, rect.y + 19);
    heading.append("tspan").attr("class", "stage-title").text(stage.title);
    heading
      .append("tspan")
      .attr("class", "stage-status")
      .attr("dx", 8)
      .text(stage.note);
  }

  for (const points of layout.narrow) {
    const [x, y] = points.at(-1)!;
    root
      .append("path")
      .attr("class", "narrow")
      .attr("d", downward([...points.slice(0, -1), [x, y - HEAD]]));
    addArrowhead(root, x, y, "narrow-head", 90);
  }
  for (const { points } of layout.wide) {
    const [x, y] = points.at(-1)!;
    root
      .append("path")
      .attr("class", "wide")
      .attr("d", flowPath([...points.slice(0, -1), [x - HEAD, y]]));
    addArrowhead(root, x - 1, y, "wide-head");
  }
  for (const { label } of layout.wide) {
    const tag = root.append("g").attr("class", "shuffle-tag");
    addRect(
      tag,
      {
        ...LABEL_SIZE,
        x: label[0] - LABEL_SIZE.width / 2,
        y: label[1] - LABEL_SIZE.height / 2,
      },
      11,
    );
    addText(tag, "wide · shuffle", ...label, "centred shuffle-name");
  }

  for (const rdd of stages.flatMap((stage) => stage.nodes)) {
    const rect = layout.rects.get(rdd)!;
    const node = root
      .append("g")
      .attr("class", "box")
      .classed("rest idle", rdd.isIdle)
      .attr("data-storage", rdd.mark ? "read" : null);
    addRect(node, rect, 8, "frame");
    addText(node, nodeTitle(rdd), rect.x + 12, rect.y + 15, "column-title");
    rdd.lines.forEach((text, row) =>
      addText(node, text, rect.x + 12, rect.y + 33 + row * 16, "quiet"),
    );
    if (rdd.mark) {
      const mark = node.append("g").attr("class", "mark");
      const place = { x: rect.x + 12, y: rect.y + 60, height: 19 };
      addRect(mark, { ...place, width: monoWidth(rdd.mark) + 12 }, 5);
      addText(mark, rdd.mark, place.x + 6, place.y + place.height / 2);
    }
    if (rdd.isCheckpoint) continue;
    node.attr("data-call", rdd.rdd.call.id);
    asButton(node, `${rdd.title}: what its closure carries`, () =>
      onSelect(rdd),
    );
  }
}
