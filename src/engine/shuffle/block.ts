import type { Origin } from "../executor/recorder";

/** What one map task wrote for one reducer. */
export interface BlockId {
  shuffle: number;
  map: number;
  reducer: number;
}

export interface Block extends BlockId {
  mapTask: number;
  count: number;
  bytes: Uint8Array<ArrayBuffer>;
  /** Which records were recorded, by their place in the block. Not part of the data. */
  marks: Map<number, Origin>;
}

export function blockName({ shuffle, map, reducer }: BlockId): string {
  return `shuffle_${shuffle}_${map}_${reducer}`;
}
