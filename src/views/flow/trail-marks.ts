import type { PlacedElement } from "../../trace/element-graph";
import type { Trail } from "../../trace/element-trail";
import type { Trace } from "../../trace/trace";
import { originsOf } from "./chips";
import {
  allBoxes,
  isShuffle,
  type Box,
  type Chip,
  type Column,
  type Flow,
  type Group,
  type Ribbon,
  type ShuffleEdge,
} from "./model";

/** Where elements of a trail are seen: on a chip, or in the row that stands for a group's others. */
export interface Spot {
  part: Chip | Group;
  box: Box;
  group: Group;
  column: Column;
  elements: PlacedElement[];
}

/** The way from a spot into a box. */
export interface Way {
  from: Spot;
  ribbon?: Ribbon;
}

/** A trail, as one job's picture shows it. */
export interface TrailMarks {
  spots: Spot[];
  links: (Way & { to: Spot })[];
  /** Where code took a partition whole: any of these may have gone into any of those. */
  bundles: { column: Column; box: Box; ways: Way[]; to: Spot[] }[];
  drops: (Way & { column: Column; box: Box })[];
}

export function markTrail(trace: Trace, flow: Flow, trail: Trail): TrailMarks {
  const columns = flow.stages.flatMap((stage) => stage.columns);
  const spots = new Map(columns.map((each) => [each, spotsIn(each, trail)]));
  const marks: TrailMarks = {
    spots: [...spots.values()].flat(),
    links: [],
    bundles: [],
    drops: [],
  };
  for (const column of columns) {
    const own = spots.get(column)!;
    const inputs = column.inputs.map((input) => {
      const edge = isShuffle(input) ? input : undefined;
      const all = spots.get(
        isShuffle(input) ? input.from.columns.at(-1)! : input,
      )!;
      const byId = new Map(
        all.flatMap((spot) =>
          spot.elements.map(({ element }) => [element.id, spot] as const),
        ),
      );
      return { edge, all, byId };
    });
    const waysInto = (box: Box, ids?: number[]): Way[] =>
      inputs.flatMap(({ edge, all, byId }) =>
        [...new Set(ids?.flatMap((id) => byId.get(id) ?? []) ?? all)].flatMap(
          (from) => wayInto(box, from, edge) ?? [],
        ),
      );

    for (const to of own) {
      const origins = to.elements.flatMap(({ element }) =>
        originsOf(element.only ?? element.from, flow.hidden),
      );
      for (const way of waysInto(to.box, origins))
        marks.links.push({ ...way, to });
    }
    const dropped = trail.forward.dropped
      .filter(({ rdd }) => trace.rdds[rdd].call.id === column.call.id)
      .flatMap(({ element }) => originsOf([element], flow.hidden));
    for (const box of allBoxes(column)) {
      // A call that shuffles has two columns, and drops elements only once they have crossed.
      if (column.kind === "rdd")
        for (const way of waysInto(box, dropped))
          marks.drops.push({ ...way, column, box });
      if (!column.isOpaque) continue;
      const [ways, to] = [
        waysInto(box),
        own.filter((spot) => spot.box === box),
      ];
      if (ways.length > 0 && to.length > 0)
        marks.bundles.push({ column, box, ways, to });
    }
  }
  return marks;
}

function wayInto(box: Box, from: Spot, edge?: ShuffleEdge): Way | undefined {
  if (!edge) {
    const { task } = box;
    const isRead =
      from.box.task || !task
        ? from.box.reader === box
        : from.elements.some((each) => each.task === task);
    return isRead ? { from } : undefined;
  }
  const ribbon = edge.ribbons.find(
    (each) => each.from === from.group && each.to === box,
  );
  // A group of several blocks has a ribbon to every box that one of them went to.
  const isBound = from.elements.some(
    ({ holder }) => "reducer" in holder && standsFor(box, holder.reducer),
  );
  return ribbon && isBound ? { from, ribbon } : undefined;
}

export const standsFor = ({ index, folded }: Box, partition: number): boolean =>
  folded?.some((each) => each.index === partition) ?? index === partition;

function spotsIn(column: Column, { holders }: Trail): Spot[] {
  return allBoxes(column).flatMap((box) =>
    box.groups.flatMap((group) => {
      const lit = group.holders.flatMap((holder) => holders.get(holder) ?? []);
      if (lit.length === 0) return [];
      const chips = new Map(group.chips.map((chip) => [chip.element, chip]));
      const spots = new Map<Chip | Group, Spot>();
      for (const placed of lit) {
        const part = chips.get(placed.element) ?? group;
        if (!spots.has(part))
          spots.set(part, { part, box, group, column, elements: [] });
        spots.get(part)!.elements.push(placed);
      }
      return [...spots.values()];
    }),
  );
}
