import { max, mean, sum } from "d3-array";

/** A place in a row: for a node, for an edge's label, or a *lane* where edges pass the row. */
export interface Slot {
  kind: "node" | "label" | "lane";
  row: number;
  width: number;
  /** Of its middle. */
  x: number;
  /** Those that it is joined to, in the rows above and below. */
  above: Slot[];
  below: Slot[];
}

/** In a crowded row, lanes give way to labels, and labels to nodes. */
const WEIGHTS = { node: 1000, label: 30, lane: 1 };
const SWEEPS = 2;

/** Orders and places each row's slots near those they are joined to. Gives the width: that of the fullest row. */
export function placeSlots(rows: Slot[][]): number {
  const width = max(rows, (row) => sum(row, (slot) => slot.width)) ?? 0;
  const sweep = (order: Slot[][], side: "above" | "below") => {
    for (const row of order) {
      const wanted = new Map(
        row.map((slot) => [slot, mean(slot[side], ({ x }) => x) ?? slot.x]),
      );
      row.sort((a, b) => Math.round(wanted.get(a)! - wanted.get(b)!));
      pack(row, (slot) => wanted.get(slot)!, width);
    }
  };
  for (const row of rows) pack(row, () => width / 2, width);
  sweep(rows, "above");
  for (let round = 0; round < SWEEPS; round++) {
    sweep(rows.toReversed(), "below");
    sweep(rows, "above");
  }
  for (const row of rows.toReversed()) straighten(row, width);
  return width;
}

/** As near to the wanted places as they can be without overlapping: slots that touch move as one. */
function pack(row: Slot[], wanted: (slot: Slot) => number, room: number): void {
  const runs: { slots: Slot[]; width: number; weight: number; left: number }[] =
    [];
  for (const slot of row) {
    const { width, kind } = slot;
    let run = {
      slots: [slot],
      width,
      weight: WEIGHTS[kind],
      left: wanted(slot) - width / 2,
    };
    while (
      runs.length > 0 &&
      runs.at(-1)!.left + runs.at(-1)!.width > run.left
    ) {
      const before = runs.pop()!;
      const weight = before.weight + run.weight;
      const pull = (run.left - before.width) * run.weight;
      run = {
        slots: [...before.slots, ...run.slots],
        width: before.width + run.width,
        weight,
        left: (before.left * before.weight + pull) / weight,
      };
    }
    runs.push(run);
  }
  let [edge, rest] = [0, sum(row, ({ width }) => width)];
  for (const { slots, left, width } of runs) {
    edge = Math.min(Math.max(left, edge), room - rest);
    rest -= width;
    for (const slot of slots) {
      slot.x = edge + slot.width / 2;
      edge += slot.width;
    }
  }
}

/** Moves lanes and labels over what follows them, where there is room, so that an edge bends once. */
function straighten(row: Slot[], room: number): void {
  for (const index of [...row.keys(), ...[...row.keys()].reverse()]) {
    const slot = row[index];
    if (slot.kind === "node") continue;
    const next =
      slot.below.find(({ kind }) => kind === "lane") ?? slot.below[0];
    if (next.kind === "node" && next.above.length > 1) continue;
    const [before, after] = [row[index - 1], row[index + 1]];
    const least = (before ? before.x + before.width / 2 : 0) + slot.width / 2;
    const most = (after ? after.x - after.width / 2 : room) - slot.width / 2;
    slot.x = Math.min(Math.max(next.x, least), most);
  }
}
