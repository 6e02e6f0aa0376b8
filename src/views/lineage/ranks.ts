import { group, max } from "d3-array";
import type { LineageGraph, LineageNode } from "./graph";

/** Nodes that are drawn in one frame, or a fold that has none. */
export interface Block {
  frame?: number;
  nodes: LineageNode[];
}

/** More nodes side by side than this would not fit beside the tree. */
const COLUMNS = 2;

/**
 * Gives each node a rank below its parents'. Blocks lie in bands, one below another, so that no
 * edge goes sideways. With `canShare`, two thin blocks that need nothing of each other share a band.
 */
export function rankNodes(
  { nodes, edges }: LineageGraph,
  canShare: boolean,
): { ranks: Map<LineageNode, number>; blocks: Block[] } {
  const into = group(edges, ({ to }) => to);
  const parentsOf = (node: LineageNode) =>
    (into.get(node) ?? []).map(({ from }) => from);
  // A checkpoint is made after the RDD that reads it.
  const ordered = new Set<LineageNode>();
  const visit = (node: LineageNode): void => {
    if (ordered.has(node)) return;
    parentsOf(node).forEach(visit);
    ordered.add(node);
  };
  nodes.forEach(visit);

  const ranks = new Map<LineageNode, number>();
  const blocks: Block[] = [];
  const bands: { columns: number; height: number }[] = [];
  const bandOf = new Map<LineageNode, number>();
  for (const members of splitIntoBlocks([...ordered], parentsOf)) {
    const rows = fillRows(members, parentsOf);
    const columns = max(rows, (row) => row.length)!;
    const inputs = members.flatMap(parentsOf);
    const first = 1 + (max(inputs, (node) => bandOf.get(node)) ?? -1);
    const last = bands.at(-1);
    const shares =
      canShare && first < bands.length && last!.columns + columns <= COLUMNS;
    if (!shares) bands.push({ columns: 0, height: 0 });
    const band = bands.at(-1)!;
    const top = bands.slice(0, -1).reduce((sum, each) => sum + each.height, 0);
    band.columns += columns;
    band.height = Math.max(band.height, rows.length);
    blocks.push({ frame: members[0].frame, nodes: members });
    for (const [row, each] of rows.entries()) {
      for (const node of each) {
        ranks.set(node, top + row);
        bandOf.set(node, bands.length - 1);
      }
    }
  }
  return { ranks, blocks };
}

type Parents = (node: LineageNode) => LineageNode[];

/**
 * Parents first. Stages are numbered that way, but a lineage can leave a frame for a fold and come
 * back, and the frame is then drawn again below it.
 */
function splitIntoBlocks(
  nodes: LineageNode[],
  parentsOf: Parents,
): LineageNode[][] {
  const depths = new Map<LineageNode, number>();
  for (const node of nodes) {
    const below = (parent: LineageNode) =>
      depths.get(parent)! +
      Number(parent.frame === undefined || node.frame === undefined);
    depths.set(node, max(parentsOf(node), below) ?? 0);
  }
  const stageOf = ({ frame = -1 }: LineageNode) =>
    frame < 0 ? Number.MAX_SAFE_INTEGER : frame;
  const blocks = group(nodes, (node) =>
    node.frame === undefined ? node.key : `${node.frame} ${depths.get(node)}`,
  );
  return [...blocks.values()].sort(
    ([a], [b]) => depths.get(a)! - depths.get(b)! || stageOf(a) - stageOf(b),
  );
}

function fillRows(nodes: LineageNode[], parentsOf: Parents): LineageNode[][] {
  const rows: LineageNode[][] = [];
  const rowOf = new Map<LineageNode, number>();
  const hasRoom = (row: number) => (rows[row]?.length ?? 0) < COLUMNS;
  for (const node of nodes) {
    let row = 1 + (max(parentsOf(node), (each) => rowOf.get(each)) ?? -1);
    // Keeping near the rows in use keeps the program's order.
    row = Math.max(row, rows.length - 2);
    while (!hasRoom(row)) row++;
    (rows[row] ??= []).push(node);
    rowOf.set(node, row);
  }
  return rows;
}
