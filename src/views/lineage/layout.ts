import { graphlib, layout } from "@dagrejs/dagre";
import { max, rollup } from "d3-array";
import type { Trace } from "../../trace/trace";
import type { Point, Rect, Size } from "../geometry";
import { monoWidth, sansWidth } from "../text-fit";
import type { LineageEdge, LineageGraph, LineageNode } from "./graph";
import { cardOf, edgeLabel, type Card } from "./labels";

export interface LineageLayout extends Size {
  nodes: Map<LineageNode, { rect: Rect; card: Card }>;
  /** By stage, or `UNUSED`. */
  frames: Map<number, Rect>;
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
const HEADER = 18;
const MARGIN = 14;
/** Between the ends of edges that meet one node. */
const PORT_GAP = 22;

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

/** From top to bottom, as the code reads. Dagre places the rows; no edge bends inside one. */
export function layOutLineage(
  trace: Trace,
  { nodes, edges }: LineageGraph,
): LineageLayout {
  const cards = new Map(nodes.map((node) => [node, cardOf(trace, node)]));
  const needed = max(cards, ([node, card]) => widthNeeded(node, card)) ?? 0;
  const width = Math.ceil(
    Math.min(Math.max(needed + 2 * CARD.padding, NARROWEST), WIDEST),
  );
  const graph = new graphlib.Graph({ multigraph: true, compound: true });
  const spacing = { ranksep: 22, nodesep: 10, edgesep: 14 };
  graph.setGraph({ ...spacing, marginx: MARGIN, marginy: MARGIN });
  const frames = new Set(nodes.flatMap(({ frame }) => frame ?? []));
  for (const frame of frames) graph.setNode(`frame ${frame}`, {});
  for (const [{ key, frame }, card] of cards) {
    graph.setNode(key, { width, height: heightOf(card) });
    if (frame !== undefined) graph.setParent(key, `frame ${frame}`);
  }
  const links = edges.map((edge, index) => {
    const text = edgeLabel(trace, edge);
    const size = text
      ? { width: Math.ceil(sansWidth(text)) + 10, height: LABEL_HEIGHT }
      : undefined;
    const id = { v: edge.from.key, w: edge.to.key, name: String(index) };
    return { edge, id, text, size };
  });
  // Dagre puts the last edge first.
  for (const { id, size } of links.toReversed())
    graph.setEdge(id, { ...size, labelpos: "c" });
  layout(graph);

  // Dagre gives centres, and leaves no room for a frame's heading.
  const placed = (key: string) => graph.node(key) as Rect;
  const topOf = ({ y, height }: Rect) => Math.round(y - height / 2);
  const tops = [
    ...new Set([...frames].map((id) => topOf(placed(`frame ${id}`)))),
  ];
  const lower = (y: number) =>
    y + HEADER * tops.filter((top) => top + 1 < y).length;
  const around = ({ x, y, width, height }: Rect): Rect => ({
    x: x - width / 2,
    y: lower(y) - height / 2,
    width,
    height,
  });
  const routed = links.map((link) => ({
    ...link,
    ...(graph.edge(link.id) as Rect & { points: Rect[] }),
  }));
  const rows = rollup(
    [
      ...nodes.map(({ key }) => placed(key)),
      ...routed.filter(({ size }) => size),
    ],
    (row) => max(row, ({ height }) => height)!,
    ({ y }) => Math.round(y),
  );
  const across = (x: number, y: number): Point[] => {
    const half = (rows.get(Math.round(y)) ?? 0) / 2;
    return [
      [x, lower(y) - half],
      [x, lower(y) + half],
    ];
  };

  /** Edges that share an end leave or enter it side by side, in the order that they lie. */
  const port = (link: (typeof routed)[number], end: "from" | "to") => {
    const near = ({ points }: typeof link) =>
      points.at(end === "from" ? 1 : -2)!.x;
    const fellows = routed
      .filter(({ edge }) => edge[end] === link.edge[end])
      .sort((a, b) => near(a) - near(b));
    const gap = Math.min(PORT_GAP, width / 2 / fellows.length);
    const offset = fellows.indexOf(link) - (fellows.length - 1) / 2;
    return placed(link.edge[end].key).x + offset * gap;
  };
  const routeOf = (link: (typeof routed)[number]): Route => {
    const [from, to] = [placed(link.id.v), placed(link.id.w)];
    const [left, reached] = [port(link, "from"), port(link, "to")];
    // A bend with no label and no row to pass would only make the curve wobble.
    const stops = link.points
      .slice(1, -1)
      .filter(({ y }) => rows.has(Math.round(y)));
    return {
      points: [
        [left, lower(from.y) + from.height / 2],
        across(left, from.y)[1],
        ...stops.flatMap(({ x, y }) => across(x, y)),
        across(reached, to.y)[0],
        [reached, lower(to.y) - to.height / 2],
      ],
      label: link.size && { ...around(link), text: link.text },
    };
  };

  const whole = graph.graph() as Size;
  return {
    width: nodes.length > 0 ? whole.width : 0,
    height: nodes.length > 0 ? lower(whole.height) : 0,
    nodes: new Map(
      [...cards].map(([node, card]) => [
        node,
        { rect: around(placed(node.key)), card },
      ]),
    ),
    frames: new Map(
      [...frames].map((frame) => {
        const { x, y, width, height } = placed(`frame ${frame}`);
        const [top, bottom] = [y - height / 2, y + height / 2].map(lower);
        return [
          frame,
          { x: x - width / 2, y: top, width, height: bottom - top },
        ];
      }),
    ),
    edges: new Map(routed.map((link) => [link.edge, routeOf(link)])),
  };
}
