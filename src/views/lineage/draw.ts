import { group } from "d3-array";
import { select } from "d3-selection";
import { curveBumpY, line } from "d3-shape";
import { isSame, type Selection } from "../../trace/selection";
import type { Trace } from "../../trace/trace";
import { centre, right, type Rect } from "../geometry";
import { addArrowhead, addRect, addText, asButton, type Svg } from "../svg";
import { counted, methodOf, rddName } from "../wording";
import { drawCard } from "./draw-node";
import type { Fold } from "./folds";
import { isWide, UNUSED, type LineageEdge, type LineageNode } from "./graph";
import { cutAt, frameLabel } from "./labels";
import type { LineageLayout, Route } from "./layout";
import { isLit, type Lit } from "./lit";

export interface Handlers {
  onSelect(selection: Selection): void;
  /** Shows or hides a call's hidden RDDs. */
  onToggle(call: number): void;
  onOpen(fold: Fold): void;
}

export type Marker = (selection: Selection | undefined, lit: Lit) => void;

const downward = line().curve(curveBumpY);
const HEAD = 6;

/** Draws a lineage into an empty group, and gives a way to mark a selection in it. */
export function drawLineage(
  target: SVGGElement,
  trace: Trace,
  layout: LineageLayout,
  handlers: Handlers,
): Marker {
  const root = select<SVGGElement, unknown>(target);
  const [frames, body, headings] = [0, 1, 2].map(() => root.append("g"));
  const markers: Marker[] = [];
  const selects = (part: Svg, name: string, selection: Selection) => {
    asButton(part, name, () => handlers.onSelect(selection));
    part.attr("aria-label", name);
    markers.push((now) => part.attr("aria-pressed", isSame(now, selection)));
  };

  for (const { frame: stage, rect, heading: ends } of layout.frames) {
    const { title, note } = frameLabel(trace, stage);
    const status = trace.stages[stage]?.status;
    const frame = frames
      .append("g")
      .attr("class", "stage")
      .classed(
        "files-only",
        !["done", "failed", "unfinished"].includes(status),
      );
    addRect(frame, rect, 12);
    const heading = headings.append("g").attr("class", "frame-heading");
    const y = rect.y + 15;
    addText(heading, title, ends[0] + 13, y, "stage-title");
    addText(heading, note, ends[1] - 13, y, "stage-status at-end").classed(
      "failure",
      status === "failed",
    );
    if (stage === UNUSED) continue;
    const selection = { kind: "stage", stage } as const;
    selects(heading, `${title}, ${note}`, selection);
    markers.push((now) => frame.classed("chosen", isSame(now, selection)));
  }

  // Each node follows the edges into it, which is the order that Tab takes.
  const into = group(layout.edges, ([edge]) => edge.to);
  for (const [node, place] of layout.nodes) {
    for (const [edge, route] of into.get(node) ?? []) {
      const part = drawEdge(body, trace, edge, route);
      markers.push((_, lit) =>
        part.classed("involved", isLit(edge.from, lit) && isLit(edge.to, lit)),
      );
      if (edge.dependency)
        selects(part, edgeName(trace, edge), {
          kind: "dependency",
          ...edge.dependency,
        });
    }
    const { title, lines, work, marks } = place.card;
    const name = [title, ...lines, work?.size, work?.usage]
      .concat(marks.map(({ text }) => text))
      .filter(Boolean)
      .join(", ");
    const calls = node.kind === "fold" ? node.calls : [node.call];
    const part = body
      .append("g")
      .attr("class", `node ${node.kind}-node`)
      .attr("data-key", node.key)
      .attr("data-call", calls.map(({ id }) => id).join(" "));
    drawCard(part, trace, node, place);
    markers.push((_, lit) => part.classed("involved", isLit(node, lit)));
    if (node.kind === "fold") {
      asButton(part, `Unfold: ${name}`, () => handlers.onOpen(node.fold));
      continue;
    }
    selects(
      part,
      name,
      node.kind === "job"
        ? { kind: "job", job: node.jobs[0].id }
        : { kind: "operation", call: node.call.id },
    );
    if (node.inner > 0) drawToggle(body, node, place.rect, handlers);
  }
  return (selection, lit) => markers.forEach((mark) => mark(selection, lit));
}

function drawEdge(
  parent: Svg,
  trace: Trace,
  { dependency, to }: LineageEdge,
  { points, label }: Route,
): Svg {
  const kind = isWide(trace, dependency) ? "wide" : "narrow";
  const isCut = dependency && to.kind === "rdd" && cutAt(trace, to.rdd.id);
  const part = parent
    .append("g")
    .attr("class", `edge ${kind}-edge`)
    .classed("cut", Boolean(isCut));
  const [x, y] = points.at(-1)!;
  const path = downward(
    points.map(([across, down]) => [across, Math.min(down, y - HEAD)]),
  );
  part.append("path").attr("class", "reach").attr("d", path);
  part.append("path").attr("class", kind).attr("d", path);
  addArrowhead(part, x, kind === "wide" ? y - 2 : y, `${kind}-head`, 90);
  if (label) {
    addRect(part, label, label.height / 2, "tag");
    addText(part, label.text, ...centre(label), "centred");
  }
  return part;
}

function edgeName(trace: Trace, { dependency }: LineageEdge): string {
  const { rdd, dependency: side } = dependency!;
  const { parent, shuffle, logged } = trace.rdds[rdd].dependencies[side];
  return `Why ${logged ?? (shuffle ? "wide" : "narrow")}: ${rddName(trace, parent)} to ${rddName(trace, rdd)}`;
}

function drawToggle(
  parent: Svg,
  { key, call, inner, isUnfolded }: Exclude<LineageNode, { kind: "fold" }>,
  card: Rect,
  { onToggle }: Handlers,
): void {
  const rect = { x: right(card) - 36, y: card.y + 6, width: 28, height: 20 };
  const name = `${counted(inner, "hidden RDD")} of ${methodOf(call)}`;
  const toggle = parent
    .append("g")
    .attr("class", "toggle")
    .attr("data-key", `${key} toggle`)
    .attr("aria-label", name)
    .attr("aria-expanded", isUnfolded);
  addRect(toggle, rect, 10);
  addText(toggle, isUnfolded ? "−" : `+${inner}`, ...centre(rect), "centred");
  asButton(toggle, name, () => onToggle(call.id));
}
