import { max, min, pairs } from "d3-array";
import type { Trace } from "../../trace/trace";
import { right, type Point, type Rect, type Size } from "../geometry";
import { monoWidth, sansWidth } from "../text-fit";
import type { LineageEdge, LineageGraph, LineageNode } from "./graph";
import { cardOf, type Card } from "./labels";
import { fillSlots, labelWidth, type Path } from "./paths";
import { rankNodes } from "./ranks";
import { placeSlots, type Slot } from "./slots";

export interface LineageLayout extends Size {
  nodes: Map<LineageNode, { rect: Rect; card: Card }>;
  /** `frame` is a stage, or `UNUSED`. */
  frames: {
    frame: number;
    rect: Rect;
    heading: [left: number, right: number];
  }[];
  /** Each runs downward. */
  edges: Map<LineageEdge, Route>;
}

export interface Route {
  points: Point[];
  label?: Rect & { text: string };
}

export const CARD = {
  padding: 11,
  title: 28,
  line: 17,
  mark: 22,
  foot: 5,
  /** The row of partitions, and the button that unfolds a call. */
  gauge: 46,
  toggle: 32,
};
const [NARROWEST, WIDEST] = [200, 280];
const LABEL_HEIGHT = 20;
/** Around a frame's nodes, and between frames. */
const FRAME = { head: 30, side: 11, foot: 11, gap: 5 };
const MARGIN = 12;
/** How far from a node's middle an edge may meet it. Further out, it would cross a frame's heading. */
const PORTS = 40;

function widthNeeded(node: LineageNode, { title, lines, work, marks }: Card) {
  const toggle = node.kind !== "fold" && node.inner > 0 ? CARD.toggle : 0;
  return Math.max(
    monoWidth(title, 13) + toggle,
    ...(node.kind === "fold" ? [] : lines.map((line) => sansWidth(line))),
    work ? CARD.gauge + sansWidth(work.size + work.usage) : 0,
    ...marks.map(({ text }) => monoWidth(text) + 12),
  );
}

const heightOf = ({ lines, work, marks }: Card): number =>
  CARD.title +
  (lines.length + (work ? 1 : 0)) * CARD.line +
  marks.length * CARD.mark +
  CARD.foot;

/** From top to bottom, as the code reads. Edges bend only between rows, so they cross no text. */
export function layOutLineage(
  trace: Trace,
  graph: LineageGraph,
): LineageLayout {
  const compact = arrange(trace, graph, true);
  const collide = pairs(compact.frames).some(
    ([{ rect: a }, { rect: b }]) =>
      a.y === b.y && a.x < right(b) && b.x < right(a),
  );
  return collide ? arrange(trace, graph, false) : compact;
}

function arrange(
  trace: Trace,
  graph: LineageGraph,
  canShare: boolean,
): LineageLayout {
  const cards = new Map(graph.nodes.map((node) => [node, cardOf(trace, node)]));
  const needed = max(cards, ([node, card]) => widthNeeded(node, card)) ?? 0;
  const width = Math.ceil(
    Math.min(Math.max(needed + 2 * CARD.padding, NARROWEST), WIDEST),
  );
  const { ranks, blocks } = rankNodes(graph, canShare);
  const { rows, slotOf, paths } = fillSlots(
    trace,
    graph,
    ranks,
    width + 2 * (FRAME.side + FRAME.gap),
  );
  const whole = placeSlots(rows) + 2 * MARGIN;
  for (const slot of rows.flat()) slot.x += MARGIN;

  const heights = rows.map((row): number =>
    row.some(({ kind }) => kind === "label") ? LABEL_HEIGHT : 0,
  );
  for (const [node, { row }] of slotOf)
    heights[row] = Math.max(heights[row], heightOf(cards.get(node)!));
  const framed = blocks.flatMap(({ frame, nodes }) => {
    const own = nodes.map((node) => slotOf.get(node)!.row);
    return frame === undefined
      ? []
      : { frame, nodes, first: min(own)!, last: max(own)! };
  });
  const heads = new Set(framed.map(({ first }) => first));
  const feet = new Set(framed.map(({ last }) => last));
  /** For each row: where edges stop bending, where its contents start, and where edges may bend again. */
  let y = MARGIN;
  const spans = rows.map((row, index) => {
    const shift =
      max(row, ({ x, above }) => max(above, (each) => Math.abs(each.x - x))) ??
      0;
    if (index > 0) y += Math.min(11 + shift / 7, 52);
    const from = y;
    const top = from + (heads.has(index) ? FRAME.head : 0);
    y = top + heights[index] + (feet.has(index) ? FRAME.foot : 0);
    return { from, top, to: y };
  });

  const rectOf = (node: LineageNode): Rect => {
    const { x, row } = slotOf.get(node)!;
    const height = heightOf(cards.get(node)!);
    return { x: x - width / 2, y: spans[row].top, width, height };
  };
  const routeOf = ({ from }: LineageEdge, { slots, label }: Path): Route => {
    const [start, end] = [slots[0], slots.at(-1)!];
    const [left, reached] = [
      port(start, "below", slots[1]),
      port(end, "above", slots.at(-2)!),
    ];
    const source = rectOf(from);
    const tag = slots.find(({ kind }) => kind === "label");
    return {
      points: [
        [left, source.y + source.height],
        [left, spans[start.row].to],
        ...slots.slice(1, -1).flatMap(({ x, row }): Point[] =>
          // Across a row with nothing in it, one long curve is smoother than two.
          spans[row].from === spans[row].to
            ? []
            : [
                [x, spans[row].from],
                [x, spans[row].to],
              ],
        ),
        [reached, spans[end.row].from],
        [reached, spans[end.row].top],
      ],
      label: tag && {
        text: label,
        x: tag.x - labelWidth(label) / 2,
        y: spans[tag.row].top,
        width: labelWidth(label),
        height: LABEL_HEIGHT,
      },
    };
  };

  return {
    width: whole,
    height: y + MARGIN,
    nodes: new Map(
      [...cards].map(([node, card]) => [node, { rect: rectOf(node), card }]),
    ),
    frames: framed.map(({ frame, nodes, first, last }) => {
      const inside = [
        ...nodes.map((node) => slotOf.get(node)!),
        ...[...paths].flatMap(([{ from, to }, { slots }]) =>
          nodes.includes(from) && nodes.includes(to) ? slots : [],
        ),
      ];
      const passing = rows.slice(first, last + 1).flat();
      const [x, end] = breadth(inside, passing);
      const bottom = max(nodes.map(rectOf), (rect) => rect.y + rect.height)!;
      const top = spans[first].from;
      const height = Math.min(bottom + FRAME.foot, spans[last].to) - top;
      // Beside the first row, a lane would run through the heading.
      const within = rows[first].filter((slot) => x < slot.x && slot.x < end);
      const [start, stop] = breadth(
        within.filter(({ kind }) => kind === "node"),
        [],
      );
      const heading: [number, number] = [
        within[0].kind === "node" ? x : start,
        within.at(-1)!.kind === "node" ? end : stop,
      ];
      return { frame, heading, rect: { x, y: top, width: end - x, height } };
    }),
    edges: new Map(
      [...paths].map(([edge, path]) => [edge, routeOf(edge, path)]),
    ),
  };
}

/** Where the edge to `neighbour` meets a node. Several lie side by side, in their neighbours' order. */
function port(node: Slot, side: "above" | "below", neighbour: Slot): number {
  const all = node[side].toSorted((a, b) => a.x - b.x);
  if (all.length === 1) return node.x;
  return node.x + PORTS * ((2 * all.indexOf(neighbour)) / (all.length - 1) - 1);
}

/** From left to right of a frame's slots, and of any passing one that would lie on its border. */
function breadth(inside: Slot[], passing: Slot[]): [number, number] {
  const reach = ({ kind, width }: Slot) =>
    width / 2 - (kind === "node" ? FRAME.gap : -2);
  const left = (slot: Slot) => slot.x - reach(slot);
  const end = (slot: Slot) => slot.x + reach(slot);
  const [from, to] = [min(inside, left)!, max(inside, end)!];
  const touching = passing.filter(
    (slot) => slot.kind !== "node" && left(slot) < to && from < end(slot),
  );
  const all = [...inside, ...touching];
  return [min(all, left)!, max(all, end)!];
}
