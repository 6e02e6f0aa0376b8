import { sum } from "d3-array";
import type {
  PartitionRecord,
  RddRecord,
  ShuffleRecord,
  TaskRecord,
} from "../../trace/trace";
import { counted, formatCount } from "../wording";
import type { Detail } from "./detail";
import type { Box, Group, Note } from "./model";

const BOXES_WHEN_FOLDED = 3;

export interface Computed {
  task: TaskRecord;
  partition: PartitionRecord;
}

interface Boxes {
  boxes: Box[];
  rest?: Box;
}

const boxesFor = (count: number, detail: Detail): number =>
  count <= detail.boxes ? count : BOXES_WHEN_FOLDED;

function newGroup(
  count: number,
  recorded: Group["recorded"],
  label?: string,
): Group {
  return { label, count, recorded, chips: [] };
}

/** The first few, and the one that failed. */
function shownOf<T>(
  all: T[],
  detail: Detail,
  taskOf: (item: T) => TaskRecord,
): T[] {
  const failed = all.findLast((item) => taskOf(item).failure);
  return all.filter(
    (item, index) => index < boxesFor(all.length, detail) || item === failed,
  );
}

function restBox(
  folded: number,
  missing: number,
  groups: Group[],
): Box | undefined {
  if (folded > 0) {
    const notes =
      missing > 0 ? [{ text: `${formatCount(missing)} not computed` }] : [];
    return { label: `${formatCount(folded)} more partitions`, groups, notes };
  }
  if (missing > 0)
    return {
      label: counted(missing, "partition"),
      groups: [],
      notes: [{ text: "not computed" }],
    };
}

export function partitionBoxes(
  computed: Computed[],
  rdd: RddRecord,
  rdds: RddRecord[],
  detail: Detail,
): Boxes & { boxOf(computed: Computed): Box } {
  const own = new Map(
    shownOf(computed, detail, ({ task }) => task).map(
      (each): [Computed, Box] => {
        const { task, partition } = each;
        const groups = [newGroup(partition.count, partition.elements)];
        return [
          each,
          {
            label: `p${partition.index}`,
            task,
            groups,
            notes: notesFor(each, rdds),
          },
        ];
      },
    ),
  );
  const folded = computed.filter((each) => !own.has(each));
  const missing =
    (rdd.partitions ?? 0) -
    new Set(computed.map(({ partition }) => partition.index)).size;
  const rest = restBox(folded.length, missing, [
    newGroup(
      sum(folded, ({ partition }) => partition.count),
      [],
    ),
  ]);
  return {
    boxes: [...own.values()],
    rest,
    boxOf: (each) => own.get(each) ?? rest!,
  };
}

function notesFor({ task, partition }: Computed, rdds: RddRecord[]): Note[] {
  const { failure } = task;
  if (failure) {
    const failedHere =
      failure.rdd === undefined
        ? !partition.reader
        : !partition.exhausted &&
          rdds[failure.rdd]?.call.id === rdds[partition.rdd].call.id;
    if (failedHere) return [{ text: "✕ failed", isFailure: true }];
    if (!partition.exhausted && partition.count === 0) return [];
  }
  if (!partition.exhausted) return [{ text: "read no further" }];
  const { reader } = partition;
  const rereads =
    reader?.dependency === 1 && task.partitions[reader.record].rereads;
  if (rereads) return [{ text: `computed ×${formatCount(rereads + 1)}` }];
  return partition.count === 0 ? [{ text: "empty" }] : [];
}

/** A box for each map task, with a group for each block. Blocks for folded reducers share one. */
export function bucketBoxes(
  tasks: TaskRecord[],
  planned: number,
  shuffle: ShuffleRecord,
  detail: Detail,
): Boxes & {
  boxOf(task: TaskRecord): Box;
  groupOf(mapTask: number, reducer: number): Group | undefined;
} {
  const reducersShown = boxesFor(shuffle.partitioner.partitions, detail);
  const own = new Map(
    shownOf(tasks, detail, (task) => task).map((task): [number, Box] => {
      const blocks = task.shuffleWrite?.blocks ?? [];
      const others = blocks.filter(({ reducer }) => reducer >= reducersShown);
      const groups = blocks
        .filter(({ reducer }) => reducer < reducersShown)
        .map(({ count, elements, reducer }) =>
          newGroup(count, elements, String(reducer)),
        );
      if (others.length > 0) {
        const recorded = others.flatMap((block) => block.elements);
        groups.push(
          newGroup(
            sum(others, (block) => block.count),
            recorded,
            "…",
          ),
        );
      }
      const notes =
        groups.length === 0
          ? [{ text: task.failure ? "not written" : "empty" }]
          : [];
      return [
        task.id,
        { label: `p${task.partition} buckets`, task, groups, notes },
      ];
    }),
  );
  const folded = tasks.filter((task) => !own.has(task.id));
  const foldedBlocks = folded.flatMap(
    (task) => task.shuffleWrite?.blocks ?? [],
  );
  const rest = restBox(folded.length, planned - tasks.length, [
    newGroup(
      sum(foldedBlocks, (block) => block.count),
      [],
    ),
  ]);

  return {
    boxes: [...own.values()],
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
