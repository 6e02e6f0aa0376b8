import { graphlib, layout } from "@dagrejs/dagre";
import { middle, right, type Point, type Rect, type Size } from "../geometry";
import { monoWidth, sansWidth, shorten } from "../text-fit";
import type { LineageGraph, LineageNode, LineageStage } from "./graph";

export interface LineageLayout extends Size {
  rects: Map<LineageStage | LineageNode, Rect>;
  /** Each runs downward. */
  narrow: Point[][];
  /** Each runs rightward; `label` is a free spot on it. */
  wide: { points: Point[]; label: Point }[];
}

const NODE_HEIGHT = 62;
const MARK_ROW = 24;
const PADDING = 14;
const HEADER = 36;
const MARGIN = 16;
export const LABEL_SIZE: Size = { width: 100, height: 22 };

export const nodeTitle = (node: LineageNode): string =>
  shorten(node.title, 30, 16);

interface Arranged<T> extends Size {
  rects: Map<T, Rect>;
  edges: { points: Point[]; label: Point }[];
}

/** RDDs run down inside a stage, and stages run to the right, as in Spark's own UI. */
export function layOutLineage({
  stages,
  shuffles,
}: LineageGraph): LineageLayout {
  const insides = new Map(stages.map((stage) => [stage, arrangeStage(stage)]));
  const sizeOf = (stage: LineageStage): Size => ({
    width:
      Math.max(
        insides.get(stage)!.width,
        sansWidth(stage.title, 14) + sansWidth(stage.note) + 10,
      ) +
      2 * PADDING,
    height: insides.get(stage)!.height + HEADER + PADDING,
  });
  const links = shuffles.map(({ from, to }): [LineageStage, LineageStage] => [
    from,
    to,
  ]);
  const outside = arrange(
    stages,
    links,
    sizeOf,
    {
      rankdir: "LR",
      ranksep: 56,
      nodesep: 20,
      marginx: MARGIN,
      marginy: MARGIN,
    },
    LABEL_SIZE,
  );

  const rects: LineageLayout["rects"] = new Map(outside.rects);
  const narrow = stages.flatMap((stage) => {
    const [frame, inside] = [outside.rects.get(stage)!, insides.get(stage)!];
    const [dx, dy] = [
      frame.x + (frame.width - inside.width) / 2,
      frame.y + HEADER,
    ];
    for (const [node, rect] of inside.rects)
      rects.set(node, { ...rect, x: rect.x + dx, y: rect.y + dy });
    return narrowLinks(stage).map(([parent, child], index): Point[] => {
      const [from, to] = [rects.get(parent)!, rects.get(child)!];
      const { points } = inside.edges[index];
      // Three points mean the next row; more, a way round the rows between.
      const detour =
        points.length > 3
          ? points.slice(1, -1).map(([x, y]): Point => [x + dx, y + dy])
          : [];
      return [
        [from.x + from.width / 2, from.y + from.height],
        ...detour,
        [to.x + to.width / 2, to.y],
      ];
    });
  });

  const wide = shuffles.map(({ from, reader }, index) => {
    const [start, end] = [rects.get(from.nodes.at(-1)!)!, rects.get(reader)!];
    const { points, label } = outside.edges[index];
    const [first, last]: Point[] = [
      [right(start), middle(start)],
      [end.x, middle(end)],
    ];
    const isShort =
      points.length <= 3 &&
      shuffles.filter((other) => other.to === shuffles[index].to).length === 1;
    if (isShort)
      return {
        points: [first, last],
        label: [label[0], (first[1] + last[1]) / 2] as Point,
      };
    return { points: [first, ...points.slice(1, -1), last], label };
  });
  return { rects, narrow, wide, width: outside.width, height: outside.height };
}

function narrowLinks({ nodes }: LineageStage): [LineageNode, LineageNode][] {
  return nodes.flatMap((node) =>
    node.parents.map((parent): [LineageNode, LineageNode] => [parent, node]),
  );
}

function arrangeStage(stage: LineageStage): Arranged<LineageNode> {
  const widthOf = (node: LineageNode) =>
    Math.max(
      monoWidth(nodeTitle(node), 13),
      monoWidth(node.mark ?? "") + 12,
      ...node.lines.map((line) => sansWidth(line)),
    );
  const width = Math.ceil(Math.max(...stage.nodes.map(widthOf))) + 24;
  return arrange(
    stage.nodes,
    narrowLinks(stage),
    ({ mark }) => ({ width, height: NODE_HEIGHT + (mark ? MARK_ROW : 0) }),
    { rankdir: "TB", ranksep: 26, nodesep: 16 },
  );
}

function arrange<T>(
  nodes: T[],
  links: [T, T][],
  sizeOf: (node: T) => Size,
  options: object,
  labelSize?: Size,
): Arranged<T> {
  const graph = new graphlib.Graph({ multigraph: true }).setGraph({
    ...options,
  });
  const names = new Map(nodes.map((node, index) => [node, String(index)]));
  const edges = links.map(([from, to], index) => ({
    v: names.get(from)!,
    w: names.get(to)!,
    name: String(index),
  }));
  for (const node of nodes) graph.setNode(names.get(node)!, sizeOf(node));
  // Dagre puts the last edge first.
  for (const edge of edges.toReversed())
    graph.setEdge(edge, { ...labelSize, labelpos: "c" });
  layout(graph);

  const rectOf = (node: T): Rect => {
    const { x, y, width, height } = graph.node(names.get(node)!) as Rect;
    return { x: x - width / 2, y: y - height / 2, width, height };
  };
  const { width, height } = graph.graph() as Size;
  return {
    width,
    height,
    rects: new Map(nodes.map((node) => [node, rectOf(node)])),
    edges: edges.map((edge) => {
      const {
        points,
        x = 0,
        y = 0,
      } = graph.edge(edge) as {
        points: { x: number; y: number }[];
        x?: number;
        y?: number;
      };
      return {
        points: points.map((point): Point => [point.x, point.y]),
        label: [x, y],
      };
    }),
  };
}
