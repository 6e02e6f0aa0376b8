import { sum } from "d3-array";
import type { ElementRecord } from "../../trace/trace";
import type { Detail } from "./detail";
import {
  chipsOf,
  isShuffle,
  slotsOf,
  type Box,
  type Chip,
  type Column,
  type Source,
} from "./model";
import { SIEVES } from "./operation-notes";

/** The rows of a sampled box, by how many boxes its column has, so that the column fits a screen. */
const SAMPLE_ROWS = [6, 6, 6, 4, 3];

/**
 * Gives every box its chips, and links each to its sources. Columns must come after their inputs:
 * a sample prefers elements made from those already shown, so that it tells one story from left to
 * right.
 */
export function chooseChips(
  columns: Column[],
  hidden: Map<number, ElementRecord>,
  expanded: ReadonlySet<string>,
  detail: Detail,
): void {
  for (const column of columns) {
    for (const box of column.boxes) {
      const incoming = incomingChips(column, box);
      const sourcesOf = (element: ElementRecord) =>
        originsOf(element.only ?? element.from, hidden).flatMap(
          (id) => incoming.get(id) ?? [],
        );
      const room = expanded.has(column.key)
        ? Infinity
        : roomInEachGroup(box, column, detail);
      for (const group of box.groups) {
        group.chips = group.recorded
          .map((element) => ({ element, box, sources: sourcesOf(element) }))
          .sort((a, b) => interest(b) - interest(a))
          .slice(0, group.count <= room + 1 ? undefined : room)
          .sort((a, b) => a.element.id - b.element.id);
      }
      if (box.task && column.kind === "rdd" && SIEVES.has(column.call.method))
        markDropped(box, incoming, hidden);
    }
  }
}

function interest({ element, sources }: Chip): number {
  if (element.text.trim() === "") return 0;
  return sources.length > 0 ? 2 : 1;
}

function roomInEachGroup(
  { groups }: Box,
  column: Column,
  detail: Detail,
): number {
  const boxes = Math.min(slotsOf(column).length, SAMPLE_ROWS.length - 1);
  const rows = Math.min(SAMPLE_ROWS[boxes], detail.elements);
  // Where partitions are folded, the few that are drawn are only examples.
  const most = column.rest?.groups.length ? rows : detail.elements;
  if (sum(groups, (group) => group.count) <= most) return Infinity;
  return Math.max(
    groups.length <= (column.rest ? 2 : 3) ? 1 : 0,
    Math.floor(rows / groups.length) - 1,
  );
}

/** The chips that this box read, by their elements' ids. */
function incomingChips(column: Column, box: Box): Map<number, Source> {
  const sources = column.inputs.flatMap((input): Source[] =>
    isShuffle(input)
      ? input.ribbons
          .filter((ribbon) => ribbon.to === box)
          .flatMap((ribbon) =>
            ribbon.from.chips.map((chip) => ({ chip, ribbon })),
          )
      : input.boxes
          .filter((parent) => parent.reader === box)
          .flatMap(chipsOf)
          .map((chip) => ({ chip })),
  );
  return new Map(sources.map((source) => [source.chip.element.id, source]));
}

/** These elements or, for those of hidden RDDs, the ones that they came from. */
export function originsOf(
  ids: number[],
  hidden: Map<number, ElementRecord>,
): number[] {
  const reached = new Set(ids);
  for (const id of reached) {
    const element = hidden.get(id);
    for (const earlier of element?.only ?? element?.from ?? [])
      reached.add(earlier);
  }
  return [...reached].filter((id) => !hidden.has(id));
}

/** Only where the record settles it: every survivor was recorded, and the filter did not fail. */
function markDropped(
  box: Box,
  incoming: Map<number, Source>,
  hidden: Map<number, ElementRecord>,
): void {
  const [{ recorded, count }] = box.groups;
  if (recorded.length < count || box.task?.failure) return;
  const kept = new Set(
    recorded.flatMap((element) => originsOf(element.from, hidden)),
  );
  for (const [id, { chip }] of incoming) chip.isDropped = !kept.has(id);
}
