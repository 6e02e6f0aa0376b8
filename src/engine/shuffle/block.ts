import type { Marks } from "../executor/marks";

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
  marks: Marks;
}

export function blockName({ shuffle, map, reducer }: BlockId): string {
  return `shuffle_${shuffle}_${map}_${reducer}`;
}
