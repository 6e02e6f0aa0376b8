import type { ClusterEvent } from "../../trace/cluster-events";
import type { Holder } from "../../trace/element-graph";
import type { Loss } from "../../trace/history";
import type { Moment } from "../../trace/moment";
import type {
  Call,
  ElementRecord,
  JobRecord,
  ShuffleRecord,
  StageRecord,
  TaskRecord,
} from "../../trace/trace";

/**
 * What the data-flow picture of one job shows, before any of it has a place or a time.
 *
 * Stages hold *columns*, one for each call; columns hold *boxes*, one for each partition; boxes
 * hold *chips*, one for each element shown. A map stage ends in a column of buckets, whose boxes
 * have a *group* of chips for each block. The whole is a tree with the result at its root:
 * a partition that was computed twice is drawn twice, and a shuffle that is read again appears
 * again as just its files. So no edge ever has to cross a stage.
 *
 * When a task runs again, its boxes take the *slots* of the earlier ones, at the time it starts.
 */
export interface Flow {
  job: JobRecord;
  extent: { start: Moment; end: Moment };
  root: StageNode;
  /** Every stage node, each after those that feed it. */
  stages: StageNode[];
  /** Some partition has more elements than are drawn. */
  isSampled: boolean;
  /** The elements of the hidden RDDs inside a call, by id. */
  hidden: Map<number, ElementRecord>;
}

export interface StageNode {
  record: StageRecord;
  /** Only its shuffle files are drawn: it was skipped, or is drawn in full elsewhere. */
  filesOnly: boolean;
  /** It was skipped, and a cache held all that its files would have been read for. */
  isSpared?: boolean;
  /** Every attempt in this job, in the order they ended. */
  tasks: TaskRecord[];
  /** How many of them made lost output again. */
  reruns: number;
  /** Each after its parents, so the last is the stage's output. */
  columns: Column[];
}

export interface Column {
  /** Stays the same while the job does. */
  key: string;
  kind: "rdd" | "buckets";
  /** The RDD that it shows, or whose elements are in its buckets. */
  rdd: number;
  /** The shuffle that its buckets are for. */
  shuffle?: ShuffleRecord;
  /** What its arrows stand for. */
  readThrough?: DependencyId;
  /** Its call takes partitions whole, so which element made which is unknown. */
  isOpaque?: boolean;
  call: Call;
  title: string;
  subtitle: string;
  /** How its RDD is kept: a storage level, or a checkpoint. */
  mark?: string;
  /** By slot, and within a slot from first to last. */
  boxes: Box[];
  /** Stands for the partitions that have no box. */
  rest?: Box;
  /** Narrow parents and shuffles, in the order of the RDD's dependencies. */
  inputs: (Column | ShuffleEdge)[];
}

export interface DependencyId {
  rdd: number;
  dependency: number;
}

export interface Box {
  label: string;
  /** Its partition. A column's `rest` has `folded` instead. */
  index?: number;
  /** The partitions that it stands for, in order, with the count of each that ran. */
  folded?: { index: number; count?: number }[];
  /** Its row in its column. */
  slot: number;
  /** The box that takes over its slot. */
  later?: Box;
  /** Absent for a column's `rest`, and for a partition that did not have to run. */
  task?: TaskRecord;
  /** It was read from a cache or a checkpoint, or was put in a cache. */
  storage?: "read" | "stored";
  /** Its work had been done or tried before. */
  isRepeat?: boolean;
  /** What takes its shuffle files or its cached block. */
  lostTo?: Loss;
  /** What took the block that it computes again. */
  missingSince?: Loss;
  groups: Group[];
  /** Lines under the chips, such as "read no further". */
  notes: Note[];
  /** The box that read this one through a narrow dependency. */
  reader?: Box;
}

export interface Note {
  text: string;
  tone?: "failure" | "loss" | "repeat" | "storage";
  /** When it shows. Usually that is when its task ends. */
  cue?: ClusterEvent | "start";
}

export interface Group {
  /** In a box of buckets: the reducer, or "…" for several. */
  label?: string;
  count: number;
  /** The partitions or blocks that it stands for. */
  holders: Holder[];
  recorded: ElementRecord[];
  chips: Chip[];
}

export interface Chip {
  element: ElementRecord;
  box: Box;
  sources: Source[];
  /** A filter read it and let it go. */
  isDropped?: boolean;
}

export interface Source {
  chip: Chip;
  /** Set when the way from it is through a shuffle. */
  ribbon?: Ribbon;
}

export interface ShuffleEdge {
  kind: "shuffle";
  shuffle: ShuffleRecord;
  readThrough: DependencyId;
  from: StageNode;
  ribbons: Ribbon[];
  /** How many records the map side wrote. */
  records: number;
}

export interface Ribbon {
  from: Group;
  to: Box;
  records: number;
  /** The first task that read through it. */
  task: TaskRecord;
}

export const isShuffle = (input: Column | ShuffleEdge): input is ShuffleEdge =>
  input.kind === "shuffle";
export const parentsOf = (column: Column): Column[] =>
  column.inputs.filter((input): input is Column => !isShuffle(input));
export const shufflesOf = (stage: StageNode): ShuffleEdge[] =>
  shufflesInto(stage.columns.at(-1)!);
export const allBoxes = ({ boxes, rest }: Column): Box[] =>
  rest ? [...boxes, rest] : boxes;
/** The boxes that share each row. */
export function slotsOf(column: Column): Box[][] {
  const slots: Box[][] = [];
  for (const box of allBoxes(column)) (slots[box.slot] ??= []).push(box);
  return slots;
}
export const hasFailed = ({ notes }: Box): boolean =>
  notes.some(({ tone }) => tone === "failure");
export const chipsOf = (box: Box): Chip[] =>
  box.groups.flatMap((group) => group.chips);
export const isSampled = ({ columns }: StageNode): boolean =>
  columns
    .flatMap(allBoxes)
    .flatMap((box) => box.groups)
    .some((group) => group.chips.length < group.count);

/** From top to bottom. */
function shufflesInto(column: Column): ShuffleEdge[] {
  return column.inputs.flatMap((input) =>
    isShuffle(input) ? input : shufflesInto(input),
  );
}
