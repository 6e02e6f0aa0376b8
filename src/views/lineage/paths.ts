import { max, pairs, range } from "d3-array";
import type { Trace } from "../../trace/trace";
import { sansWidth } from "../text-fit";
import {
  isWide,
  type LineageEdge,
  type LineageGraph,
  type LineageNode,
} from "./graph";
import { edgeLabel } from "./labels";
import type { Slot } from "./slots";

const LANE = 16;

export interface Path {
  /** From its source's to its target's, one in each row. */
  slots: Slot[];
  label: string;
}

export const labelWidth = (text: string): number =>
  Math.ceil(sansWidth(text)) + 8;

/** Each rank is a row of labels over a row of nodes. Like edges from one node share lanes until they part. */
export function fillSlots(
  trace: Trace,
  { nodes, edges }: LineageGraph,
  ranks: Map<LineageNode, number>,
  nodeWidth: number,
) {
  const rows = range(2 * ((max(ranks.values()) ?? -1) + 1)).map(
    (): Slot[] => [],
  );
  const add = (kind: Slot["kind"], row: number, width: number): Slot => {
    const slot = { kind, row, width, x: 0, above: [], below: [] };
    rows[row].push(slot);
    return slot;
  };
  const slotOf = new Map(
    nodes.map((node) => [
      node,
      add("node", 2 * ranks.get(node)! + 1, nodeWidth),
    ]),
  );
  const lanes = new Map<string, Slot>();
  const pathOf = (edge: LineageEdge): Path => {
    const [start, end] = [slotOf.get(edge.from)!, slotOf.get(edge.to)!];
    const label = edgeLabel(trace, edge);
    const passed = range(start.row + 1, end.row - 1).map((row) => {
      const key = `${edge.from.key} ${isWide(trace, edge.dependency)} ${row}`;
      if (!lanes.has(key)) lanes.set(key, add("lane", row, LANE));
      return lanes.get(key)!;
    });
    const last = label
      ? add("label", end.row - 1, labelWidth(label) + 8)
      : add("lane", end.row - 1, LANE);
    const slots = [start, ...passed, last, end];
    for (const [upper, lower] of pairs(slots)) {
      if (upper.below.includes(lower)) continue;
      upper.below.push(lower);
      lower.above.push(upper);
    }
    return { slots, label };
  };
  const paths = new Map(edges.map((edge) => [edge, pathOf(edge)]));
  return { rows, slotOf, paths };
}
