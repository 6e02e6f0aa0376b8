import type { Origin } from "../executor/recorder";

/** One partition of a persisted RDD. */
export interface CachedBlockId {
  rdd: number;
  partition: number;
}

export function cachedBlockName({ rdd, partition }: CachedBlockId): string {
  return `rdd_${rdd}_${partition}`;
}

/** A partition's elements as they travel: to a reader on another executor, as a replica, or from a checkpoint. */
export interface PackedBlock extends CachedBlockId {
  bytes: Uint8Array;
  /** Which elements were recorded, by their place. Not part of the data. */
  marks: Map<number, Origin>;
}

export interface UnpackedBlock {
  elements: unknown[];
  marks: PackedBlock["marks"];
}
