import { scalaHash } from "../values/hash";
import type { Pair } from "../values/value";

// The orders in which Scala's maps and sets yield their entries. Keys are distinct.

/** Up to this many keys, an immutable Map keeps them as they were added. */
export const SMALL_MAP_SIZE = 4;

/** An immutable HashMap's. */
export function trieOrder(pairs: readonly Pair[]): Pair[] {
  const hashed = pairs.map((pair) => ({
    pair,
    hash: improved(scalaHash(pair[0])),
  }));
  return walkTrie(hashed, 0).map(({ pair }) => pair);
}

/** What `toMap` gives. */
export function immutableMapOrder(pairs: Pair[]): Pair[] {
  return pairs.length > SMALL_MAP_SIZE ? trieOrder(pairs) : pairs;
}

/** A mutable HashMap's, with a table of this capacity. */
export function bucketOrder(pairs: readonly Pair[], capacity: number): Pair[] {
  const mask = capacity - 1;
  return pairs
    .map((pair) => ({ pair, hash: spread(scalaHash(pair[0])) }))
    .sort((a, b) => (a.hash & mask) - (b.hash & mask) || a.hash - b.hash)
    .map(({ pair }) => pair);
}

/** The table that a mutable HashMap makes when it is told to expect this many keys. */
export function capacityFor(count: number): number {
  const wanted = Math.floor((count + 1) / 0.75);
  return 2 ** (32 - Math.clz32(Math.max(wanted - 1, 4)));
}

export const spread = (hash: number): number => hash ^ (hash >>> 16);

function improved(original: number): number {
  let hash = (original + ~(original << 9)) | 0;
  hash ^= hash >>> 14;
  hash = (hash + (hash << 4)) | 0;
  return hash ^ (hash >>> 10);
}

/** A node branches on five bits of the hash, and gives its own keys before its children's. */
function walkTrie<T extends { hash: number }>(keys: T[], shift: number): T[] {
  if (shift >= 32) return keys;
  const branches: T[][] = [];
  for (const key of keys)
    (branches[(key.hash >>> shift) & 31] ??= []).push(key);
  const own = branches.filter((branch) => branch.length === 1).flat();
  const children = branches.filter((branch) => branch.length > 1);
  return own.concat(children.flatMap((child) => walkTrie(child, shift + 5)));
}
