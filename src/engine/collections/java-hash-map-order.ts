import { hashCode } from "../values/hash";
import { RedBlackTree } from "./red-black-tree";

const LOAD_FACTOR = 0.75;
/** A longer chain becomes a tree or, while the table is small, makes it grow. */
const LONGEST_CHAIN = 8;
const SMALLEST_TABLE_WITH_TREES = 64;
/** When the table grows, a part of a tree that is this small becomes a chain again. */
const LARGEST_UNTREED = 6;

interface Bucket {
  entries: number[];
  tree?: RedBlackTree;
}

/**
 * The order in which a `java.util.HashMap` yields `keys`, which are distinct, after they are put
 * in it in turn and the `removed` ones taken out in turn. Keys are named by their indexes.
 */
export function javaHashMapOrder(
  keys: readonly unknown[],
  { capacity = 16, removed = [] as number[] } = {},
): number[] {
  const table = new Table(keys, capacity);
  keys.forEach((_, entry) => table.put(entry));
  for (const entry of removed) table.remove(entry);
  return table.buckets.flatMap((bucket) => bucket?.entries ?? []);
}

/** The table of a map that arrives serialized. */
export function capacityOnArrival(size: number): number {
  const wanted = Math.floor(size / LOAD_FACTOR + 1);
  return Math.max(16, 2 ** Math.ceil(Math.log2(wanted)));
}

class Table {
  buckets: (Bucket | undefined)[];
  private readonly hashes: number[];

  constructor(
    private readonly keys: readonly unknown[],
    capacity: number,
  ) {
    this.buckets = new Array<undefined>(capacity);
    this.hashes = keys.map(hashCode).map((hash) => hash ^ (hash >>> 16));
  }

  put(entry: number): void {
    const bucket = this.bucketOf(entry);
    const { entries, tree } = bucket;
    if (tree) {
      entries.splice(entries.indexOf(tree.insert(entry)!) + 1, 0, entry);
      leadWithRoot(bucket);
    } else if (entries.push(entry) > LONGEST_CHAIN) {
      if (this.buckets.length < SMALLEST_TABLE_WITH_TREES) this.grow();
      else this.makeTree(bucket);
    }
    if (entry + 1 > LOAD_FACTOR * this.buckets.length) this.grow();
  }

  remove(entry: number): void {
    const bucket = this.bucketOf(entry);
    bucket.entries.splice(bucket.entries.indexOf(entry), 1);
    const [left, right] = bucket.tree?.root?.children ?? [];
    if (!right || !left?.children[0]) bucket.tree = undefined;
    bucket.tree?.remove(entry);
    leadWithRoot(bucket);
  }

  private bucketOf(entry: number): Bucket {
    const index = this.hashes[entry] & (this.buckets.length - 1);
    return (this.buckets[index] ??= { entries: [] });
  }

  private grow(): void {
    const old = this.buckets;
    this.buckets = new Array<undefined>(old.length * 2);
    old.forEach((bucket, index) => {
      for (const entry of bucket!.entries)
        this.bucketOf(entry).entries.push(entry);
      if (!bucket!.tree) return;
      for (const half of [
        this.buckets[index],
        this.buckets[index + old.length],
      ]) {
        if (!half || half.entries.length <= LARGEST_UNTREED) continue;
        if (half.entries.length < bucket!.entries.length) this.makeTree(half);
        else half.tree = bucket!.tree;
      }
    });
  }

  private makeTree(bucket: Bucket): void {
    const { hashes, keys } = this;
    // Java breaks a tie of hashes by compareTo, and failing that by identity, which is undetermined.
    bucket.tree = new RedBlackTree(
      (a, b) =>
        hashes[a] - hashes[b] ||
        Number((keys[a] as string) > (keys[b] as string)),
    );
    for (const entry of bucket.entries) bucket.tree.insert(entry);
    leadWithRoot(bucket);
  }
}

function leadWithRoot({ entries, tree }: Bucket): void {
  if (tree)
    entries.unshift(...entries.splice(entries.indexOf(tree.root!.entry), 1));
}
