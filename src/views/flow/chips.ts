import { sum } from "d3-array";
import type { ElementRecord } from "../../trace/trace";
import type { Detail } from "./detail";
import {
  allBoxes,
  chipsOf,
  isShuffle,
  type Box,
  type Chip,
  type Column,
  type Source,
} from "./model";
import { SIEVES } from "./operation-notes";

const SAMPLE_SIZE = 5;
const SAMPLE_SIZE_OF_MANY = 3;
/** A sampled box of buckets shares this many rows among its blocks. */
const BUCKET_ROWS = 6;

/**
 * Gives every box its chips, and links each to its sources. Columns must come after their inputs:
 * a sample prefers elements made from those already shown, so that it tells one story from left to
 * right. Returns whether anything was left out.
 */
export function chooseChips(
  columns: Column[],
  hidden: Map<number, ElementRecord>,
  expanded: ReadonlySet<string>,
  detail: Detail,
): boolean {
  for (const column of columns) {
    for (const box of column.boxes) {
      const incoming = incomingChips(column, box);
      const sourcesOf = (element: ElementRecord) =>
        originsOf(element, hidden).flatMap((id) => incoming.get(id) ?? []);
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
  return columns
    .flatMap(allBoxes)
    .flatMap((box) => box.groups)
    .some((group) => group.chips.length < group.count);
}

function interest({ element, sources }: Chip): number {
  if (element.text.trim() === "") return 0;
  return sources.length > 0 ? 2 : 1;
}

function roomInEachGroup(
  { groups }: Box,
  { boxes }: Column,
  detail: Detail,
): number {
  if (sum(groups, (group) => group.count) <= detail.elements) return Infinity;
  if (groups.length === 1)
    return Math.min(
      detail.elements - 1,
      boxes.length > 2 ? SAMPLE_SIZE_OF_MANY : SAMPLE_SIZE,
    );
  return Math.max(
    groups.length <= 3 ? 1 : 0,
    Math.floor(BUCKET_ROWS / groups.length) - 1,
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

/** The elements that one came from, looking through those of hidden RDDs. */
function originsOf(
  element: ElementRecord,
  hidden: Map<number, ElementRecord>,
): number[] {
  const reached = new Set(element.from);
  for (const id of reached)
    for (const earlier of hidden.get(id)?.from ?? []) reached.add(earlier);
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
    recorded.flatMap((element) => originsOf(element, hidden)),
  );
  for (const [id, { chip }] of incoming) chip.isDropped = !kept.has(id);
}
