import { portable, Serializable } from "../../../engine/serializer/portable";
import { hashCode, scalaHash } from "../../../engine/values/hash";
import type { Pair } from "../../../engine/values/value";
import { same } from "./any";
import type { Ordering } from "./ordering";

/**
 * The order in which a map or set gives its keys.
 *
 * - `small`: as inserted, up to four keys; a fifth makes it a `trie`.
 * - `trie`: an immutable HashMap's. `buckets`: a mutable one's. `java`: java.util.HashMap's.
 */
export type Layout =
  "small" | "trie" | "buckets" | "java" | "inserted" | Ordering;

/** The storage behind every map and set. It works out the JVM's order only when asked for it. */
export class HashTable extends Serializable {
  private entries = new Map<unknown, Pair>();
  /** The keys that are objects, by hash: the native Map would compare them by identity. */
  private objects = new Map<number, readonly unknown[]>();
  private ordered: Pair[] | null = null;

  constructor(
    public layout: Layout,
    private capacity = 16,
  ) {
    super();
  }

  get size(): number {
    return this.entries.size;
  }

  find(key: unknown): Pair | undefined {
    return this.entries.get(this.storedKey(key));
  }

  put(given: unknown, value: unknown): void {
    const key = this.storedKey(given);
    if (this.layout === "buckets" && this.size + 1 >= this.capacity * 0.75)
      this.capacity *= 2;
    if (isObject(key) && !this.entries.has(key)) {
      const hash = scalaHash(key);
      this.objects.set(hash, [...(this.objects.get(hash) ?? []), key]);
    }
    this.entries.set(key, [key, value]);
    this.ordered = null;
    if (this.layout === "small" && this.size > 4) this.layout = "trie";
    if (this.layout === "java" && this.size > this.capacity * 0.75)
      this.capacity *= 2;
  }

  remove(given: unknown): boolean {
    const key = this.storedKey(given);
    if (!this.entries.delete(key)) return false;
    this.ordered = null;
    if (isObject(key)) {
      const hash = scalaHash(key);
      const others = this.objects.get(hash)?.filter((other) => other !== key);
      this.objects.set(hash, others ?? []);
    }
    return true;
  }

  clear(): void {
    this.entries.clear();
    this.objects.clear();
    this.ordered = null;
  }

  /** Grows a mutable table as Scala does before it adds a known number of keys. */
  reserve(count: number): void {
    if (this.layout === "buckets")
      this.capacity = Math.max(this.capacity, capacityFor(count));
  }

  copy(): HashTable {
    const copy = new HashTable(this.layout, this.capacity);
    copy.entries = new Map(this.entries);
    copy.objects = new Map(this.objects);
    return copy;
  }

  get pairs(): readonly Pair[] {
    return (this.ordered ??= this.inOrder([...this.entries.values()]));
  }

  private storedKey(key: unknown): unknown {
    if (typeof this.layout === "object")
      return this.sortedKey(key, this.layout);
    if (!isObject(key)) return key;
    const candidates = this.objects.get(scalaHash(key));
    return candidates?.find((other) => same(key, other)) ?? key;
  }

  /** In a sorted table, keys are the same if the Ordering cannot tell them apart. */
  private sortedKey(key: unknown, ordering: Ordering): unknown {
    if (this.entries.has(key)) return key;
    for (const other of this.entries.keys())
      if (ordering.compare(key, other) === 0) return other;
    return key;
  }

  private inOrder(pairs: Pair[]): Pair[] {
    const { layout } = this;
    if (layout === "small" || layout === "inserted") return pairs;
    if (typeof layout === "object")
      return pairs.sort((a, b) => layout.compare(a[0], b[0]));
    const hashed = pairs.map((pair) => ({
      pair,
      hash: HASHES[layout](pair[0]),
    }));
    const mask = this.capacity - 1;
    const sorted =
      layout === "trie"
        ? trieOrder(hashed, 0)
        : hashed.sort(
            (a, b) =>
              (a.hash & mask) - (b.hash & mask) ||
              (layout === "buckets" ? a.hash - b.hash : 0),
          );
    return sorted.map(({ pair }) => pair);
  }
}
portable("scala.HashTable", HashTable);

export function capacityFor(count: number): number {
  const wanted = Math.floor((count + 1) / 0.75);
  return 2 ** (32 - Math.clz32(Math.max(wanted - 1, 4)));
}

function isObject(key: unknown): boolean {
  return typeof key === "object" && key !== null;
}

const spread = (hash: number): number => hash ^ (hash >>> 16);

const HASHES = {
  buckets: (key: unknown) => spread(scalaHash(key)),
  java: (key: unknown) => spread(hashCode(key)),
  trie(key: unknown): number {
    let hash = scalaHash(key);
    hash = (hash + ~(hash << 9)) | 0;
    hash ^= hash >>> 14;
    hash = (hash + (hash << 4)) | 0;
    return hash ^ (hash >>> 10);
  },
};

/** A node branches on five bits of the hash, and gives its own keys before its children's. */
function trieOrder<T extends { hash: number }>(keys: T[], shift: number): T[] {
  if (shift >= 32) return keys;
  const branches: T[][] = [];
  for (const key of keys)
    (branches[(key.hash >>> shift) & 31] ??= []).push(key);
  const own = branches.filter((branch) => branch.length === 1).flat();
  const children = branches.filter((branch) => branch.length > 1);
  return own.concat(children.flatMap((child) => trieOrder(child, shift + 5)));
}
