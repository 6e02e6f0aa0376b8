import type { Marks } from "../executor/marks";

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
  marks: Marks;
}

export interface UnpackedBlock {
  elements: unknown[];
  marks: Marks;
}
