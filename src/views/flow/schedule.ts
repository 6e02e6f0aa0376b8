import type { ClusterEvent } from "../../trace/cluster-events";
import type { TaskRecord } from "../../trace/trace";
import type { Move } from "./element-script";
import type { Delivery, Episode } from "./episodes";
import type { Chip, Ribbon, Source } from "./model";

/**
 * When each thing in a flow happens, in seconds of playing time. The order is the run's own:
 * episode after episode, each executor's tasks in turn, and a task's elements as it made them.
 * Tasks end in the trace's order, so every time is a moment of the record.
 * The durations are not the run's: they are chosen to be easy to follow.
 *
 * At the grain of a stage, executors work side by side. At the finer grains they take turns, in
 * the order that their tasks ended, which is an order that the same run could have had.
 */
export interface Schedule {
  grain: Grain;
  /** When the first episode starts, and when the last has ended. */
  begins: number;
  ends: number;
  duration: number;
  episodes: (Episode & Span)[];
  /** The times when each stage is at work. */
  stages: Map<number, Span[]>;
  /** Every task of the job, in the trace's order. */
  tasks: Map<TaskRecord, Span>;
  /** Every event of the job, in the trace's order. */
  events: Map<ClusterEvent, number>;
  deliveries: (Delivery & Span)[];
  /** When each chip starts to form, and when it is there. Chips of earlier jobs are not listed. */
  chips: Map<Chip, Span>;
  /** When each ribbon is in use. */
  ribbons: Map<Ribbon, Span>;
  flights: Flight[];
  /** At the finer grains: each drawn task alone, and those without a box together. */
  turns: Turn[];
}

export const GRAINS = ["stage", "task", "element"] as const;
export type Grain = (typeof GRAINS)[number];

export interface Turn extends Span {
  tasks: TaskRecord[];
  /** At the grain of an element. */
  moves: (Move & Span)[];
}

export interface Span {
  start: number;
  end: number;
}

/** An element on its way. It waits where it lands until `until`, for others that merge with it. */
export interface Flight extends Span {
  source: Source;
  /** Absent for a shuffled record whose outcome is not drawn. */
  target?: Chip;
  until: number;
}

/** Too short to see. It keeps a stop apart from what starts right after it. */
export const INSTANT = 1e-4;

/** At the finer grains, the later deliveries of an episode come together. */
export const DELIVERED_ONE_BY_ONE = 12;
