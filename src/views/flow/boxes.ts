import { groups as groupBy, range, sum } from "d3-array";
import type { Holder } from "../../trace/element-graph";
import { recordsWritten } from "../../trace/report";
import type { RddRecord, ShuffleRecord, TaskRecord } from "../../trace/trace";
import { counted, formatCount } from "../wording";
import type { Annotator, Computed } from "./box-notes";
import type { Detail } from "./detail";
import type { Box, Group, Note, Ribbon } from "./model";

const BOXES_WHEN_FOLDED = 3;

/** A partition as a task computed it, and the box that stands for it. */
export type Placed = Computed & { box: Box };

/** The partitions of an RDD that were not needed, since a cache or a shuffle file stood in. */
export interface Spared {
  of: RddRecord;
  indexes: number[];
}

/** Where the block that a map task wrote for a reducer is drawn. */
export type GroupOf = (mapTask: number, reducer: number) => Group | undefined;

interface Boxes {
  boxes: Box[];
  rest?: Box;
}

/** A partition's place in a column, and each time that it was filled. */
interface Slot<T> {
  index: number;
  versions: T[];
}

const boxesFor = (count: number, detail: Detail): number =>
  count <= detail.boxes ? count : BOXES_WHEN_FOLDED;

function newGroup(holders: Holder[], label?: string): Group {
  return {
    label,
    count: sum(holders, ({ count }) => count),
    holders,
    recorded: holders.flatMap(({ elements }) => elements),
    chips: [],
  };
}

/** Shows the first few slots, the last where a task failed, and the first that ran again. */
function fold<T extends { task: TaskRecord }>(
  slots: Slot<T>[],
  isRepeat: (version: T) => boolean,
  detail: Detail,
): { shown: Slot<T>[]; folded: Slot<T>[]; repeats: number } {
  const sorted = slots.toSorted((a, b) => a.index - b.index);
  const shown = new Set([
    ...sorted.slice(0, boxesFor(sorted.length, detail)),
    sorted.findLast(({ versions }) =>
      versions.some(({ task }) => task.failure),
    ),
    sorted.find(({ versions }) => versions.some(isRepeat)),
  ]);
  const folded = sorted.filter((slot) => !shown.has(slot));
  return {
    shown: sorted.filter((slot) => shown.has(slot)),
    folded,
    repeats: folded.filter(({ versions }) => versions.some(isRepeat)).length,
  };
}

function linked(boxes: Box[]): Box[] {
  boxes.forEach((box, index) => (box.later = boxes.at(index + 1)));
  return boxes;
}

/** How many of the partitions without a box were computed, of those repeated, spared, and never reached. */
interface Tally {
  ran: number;
  repeats: number;
  idle: number;
  missing: number;
}

function restBox(
  slot: number,
  tally: Tally,
  folded: Box["folded"],
  holders: Holder[],
): Box | undefined {
  const { ran, repeats, idle, missing } = tally;
  const others = [
    { count: repeats, text: "ran again", tone: "repeat" as const },
    { count: idle, text: "not run" },
    { count: missing, text: "not computed" },
  ].filter((each) => each.count > 0);
  if (ran === 0 && others.length === 0) return undefined;
  if (ran === 0 && others.length === 1) {
    const [{ count, text }] = others;
    return {
      slot,
      folded,
      label: counted(count, "partition"),
      groups: [],
      notes: [{ text }],
    };
  }
  return {
    slot,
    folded,
    label: counted(ran || idle + missing, "more partition"),
    groups: ran > 0 ? [{ ...newGroup(holders), recorded: [] }] : [],
    notes: others.map(({ count, text, tone }): Note => ({
      text: `${formatCount(count)} ${text}`,
      tone,
    })),
  };
}

/** The partitions that no task computed because what reads them was spared. */
export function idlePartitions(
  { partitions = 0 }: RddRecord,
  computed: Computed[],
  spared?: Spared,
): number[] {
  if (!spared || spared.indexes.length === 0) return [];
  const ran = new Set(computed.map(({ partition }) => partition.index));
  const candidates =
    spared.of.partitions === partitions ? spared.indexes : range(partitions);
  return [...new Set(candidates)].filter((index) => !ran.has(index));
}

/** `idle` are the partitions that did not have to run. */
export function partitionBoxes(
  computed: Computed[],
  idle: number[],
  rdd: RddRecord,
  annotator: Annotator,
  detail: Detail,
): Boxes & { boxOf(computed: Computed): Box } {
  // One task can compute a partition twice, and each time has a slot.
  const times = new Map<string, number>();
  const slotKey = ({ task, partition }: Computed) => {
    const key = `${task.id} ${partition.index}`;
    times.set(key, (times.get(key) ?? 0) + 1);
    return `${task.partition} ${partition.index} ${times.get(key)}`;
  };
  const slots: Slot<Computed>[] = [
    ...groupBy(computed, slotKey).map(([, versions]) => ({
      index: versions[0].partition.index,
      versions,
    })),
    ...idle.map((index) => ({ index, versions: [] })),
  ];
  const { shown, folded, repeats } = fold(
    slots,
    (each) => annotator.isRepeat(each),
    detail,
  );
  const own = new Map<Computed, Box>();
  const boxes = shown.flatMap(({ index, versions }, slot): Box[] => {
    const label = `p${index}`;
    if (versions.length === 0)
      return [{ slot, index, label, groups: [], notes: [{ text: "not run" }] }];
    for (const each of versions) {
      const { task, partition } = each;
      const groups = [newGroup([partition])];
      own.set(each, {
        slot,
        index,
        label,
        task,
        groups,
        ...annotator.partition(each),
      });
    }
    return linked(versions.map((each) => own.get(each)!));
  });
  const last = folded.flatMap(({ versions }) => versions.slice(-1));
  const missing =
    (rdd.partitions ?? 0) - new Set(slots.map(({ index }) => index)).size;
  const rest = restBox(
    shown.length,
    { ran: last.length, repeats, idle: folded.length - last.length, missing },
    folded.map(({ index, versions }) => ({
      index,
      count: versions.at(-1)?.partition.count,
    })),
    last.map(({ partition }) => partition),
  );
  return { boxes, rest, boxOf: (each) => own.get(each) ?? rest! };
}

/** A box for each map task, with a group for each block. Blocks for folded reducers share one. */
export function bucketBoxes(
  tasks: TaskRecord[],
  { partitions = 0 }: RddRecord,
  shuffle: ShuffleRecord,
  annotator: Annotator,
  detail: Detail,
): Boxes & {
  boxOf(task: TaskRecord): Box;
  groupOf: GroupOf;
} {
  const reducersShown = boxesFor(shuffle.partitioner.partitions, detail);
  const slots = groupBy(tasks, (task) => task.partition).map(
    ([index, all]) => ({
      index,
      versions: all.map((task) => ({ task, ...annotator.buckets(task) })),
    }),
  );
  const { shown, folded, repeats } = fold(
    slots,
    ({ isRepeat }) => !!isRepeat,
    detail,
  );
  const boxes = shown.flatMap(({ index, versions }, slot) =>
    linked(
      versions.map((version) => ({
        ...version,
        slot,
        index,
        label: `p${index} buckets`,
        groups: blockGroups(version.task, reducersShown),
      })),
    ),
  );
  const own = new Map(boxes.map((box) => [box.task!.id, box]));
  const rest = restBox(
    shown.length,
    {
      ran: folded.length,
      repeats,
      idle: 0,
      missing: partitions - slots.length,
    },
    folded.map(({ index, versions }) => ({
      index,
      count: recordsWritten(versions.at(-1)!.task),
    })),
    folded.flatMap(
      ({ versions }) => versions.at(-1)!.task.shuffleWrite?.blocks ?? [],
    ),
  );

  return {
    boxes,
    rest,
    boxOf: (task) => own.get(task.id) ?? rest!,
    groupOf(mapTask, reducer) {
      const label = reducer < reducersShown ? String(reducer) : "…";
      return own.has(mapTask)
        ? own.get(mapTask)!.groups.find((group) => group.label === label)
        : rest?.groups[0];
    },
  };
}

function blockGroups({ shuffleWrite }: TaskRecord, shown: number): Group[] {
  const blocks = shuffleWrite?.blocks ?? [];
  const others = blocks.filter(({ reducer }) => reducer >= shown);
  const groups = blocks
    .filter(({ reducer }) => reducer < shown)
    .map((block) => newGroup([block], String(block.reducer)));
  return others.length === 0 ? groups : [...groups, newGroup(others, "…")];
}

/** One from each group of blocks to each box that fetched from it, through one dependency. */
export function ribbonsOf(
  readers: Placed[],
  dependency: number,
  groupOf: GroupOf,
): Ribbon[] {
  const ribbons = new Map<Group, Map<Box, Ribbon>>();
  for (const { partition, task, box } of readers) {
    for (const fetch of partition.fetches) {
      if (fetch.dependency !== dependency) continue;
      const from = groupOf(fetch.mapTask, partition.index);
      if (!from) continue;
      if (!ribbons.has(from)) ribbons.set(from, new Map());
      const byBox = ribbons.get(from)!;
      if (!byBox.has(box)) byBox.set(box, { from, to: box, records: 0, task });
      byBox.get(box)!.records += fetch.records;
    }
  }
  return [...ribbons.values()].flatMap((byBox) => [...byBox.values()]);
}
