import {
  bucketOrder,
  capacityFor,
  SMALL_MAP_SIZE,
  spread,
  trieOrder,
} from "../../../engine/collections/scala-map-order";
import { portable, Serializable } from "../../../engine/serializer/portable";
import { hashCode, scalaHash } from "../../../engine/values/hash";
import type { Pair } from "../../../engine/values/value";
import { same } from "./any";
import { Boxed } from "./numbers";
import type { Ordering } from "./ordering";

/**
 * The order in which a map or set gives its keys.
 *
 * - `small`: as inserted, up to four keys; a fifth makes it a `trie`.
 * - `trie`: an immutable HashMap's. `buckets`: a mutable one's. `java`: java.util.HashMap's.
 */
export type Layout =
  "small" | "trie" | "buckets" | "java" | "inserted" | Ordering;

/** A table's contents. Tables that were made one from another share a store while they can. */
interface Store {
  /** Each pair by the identity of its key. */
  entries: Map<unknown, Pair>;
  /** The keys that are objects, by hash: the native Map would compare them by identity. */
  objects: Map<number, readonly unknown[]>;
  /** What each `put` replaced, once the store is shared. An older table finds its contents by undoing these. */
  undo: [identity: unknown, old: Pair | undefined][] | null;
}

/** The storage behind every map and set. It works out the JVM's order only when asked for it. */
export class HashTable extends Serializable {
  private shared: Store = {
    entries: new Map(),
    objects: new Map(),
    undo: null,
  };
  /** How much of the store's `undo` this table has seen. */
  private version = 0;
  private ordered: Pair[] | null = null;

  constructor(
    public layout: Layout,
    private capacity = 16,
  ) {
    super();
  }

  get size(): number {
    return this.store.entries.size;
  }

  find(key: unknown): Pair | undefined {
    return this.store.entries.get(this.identity(key));
  }

  /** Most of a mutable table's methods grow it when it is nearly full, even for a key that it has. */
  put(key: unknown, value: unknown, mayGrow = true): void {
    const { entries, objects, undo } = this.store;
    const identity = this.identity(key);
    const old = entries.get(identity);
    if (
      mayGrow &&
      this.layout === "buckets" &&
      entries.size + 1 >= this.capacity * 0.75
    )
      this.capacity *= 2;
    if (!old && isObject(identity)) {
      const hash = scalaHash(identity);
      objects.set(hash, [...(objects.get(hash) ?? []), identity]);
    }
    const pair: Pair = [old ? old[0] : key, value];
    this.ordered =
      typeof this.layout === "object"
        ? this.pairs.toSpliced(this.rank(key, this.layout), old ? 1 : 0, pair)
        : null;
    entries.set(identity, pair);
    if (undo) this.version = undo.push([identity, old]);
    if (this.layout === "small" && entries.size > SMALL_MAP_SIZE)
      this.layout = "trie";
    if (this.layout === "java" && entries.size > this.capacity * 0.75)
      this.capacity *= 2;
  }

  remove(key: unknown): boolean {
    if (this.store.undo) this.separate();
    const { entries, objects } = this.store;
    const identity = this.identity(key);
    if (!entries.delete(identity)) return false;
    this.ordered = null;
    if (isObject(identity)) {
      const hash = scalaHash(identity);
      objects.set(
        hash,
        objects.get(hash)!.filter((other) => other !== identity),
      );
    }
    return true;
  }

  clear(): void {
    this.shared = { entries: new Map(), objects: new Map(), undo: null };
    this.ordered = null;
  }

  /** Grows a mutable table as Scala does before it adds a known number of keys. */
  reserve(count: number): void {
    if (this.layout === "buckets")
      this.capacity = Math.max(this.capacity, capacityFor(count));
  }

  /** An immutable table's copy takes over its store, so that adding keys one by one stays cheap. */
  copy(): HashTable {
    const { store } = this;
    const copy = new HashTable(this.layout, this.capacity);
    const canShare =
      this.layout === "trie" && (store.undo?.length ?? 0) < store.entries.size;
    if (canShare) store.undo ??= [];
    copy.shared = store;
    copy.version = this.version;
    copy.ordered = this.ordered;
    if (!canShare) copy.separate();
    return copy;
  }

  get pairs(): readonly Pair[] {
    return (this.ordered ??= this.inOrder([...this.store.entries.values()]));
  }

  private get store(): Store {
    if (this.shared.undo && this.shared.undo.length > this.version)
      this.separate();
    return this.shared;
  }

  private separate(): void {
    const entries = new Map(this.shared.entries);
    for (const [identity, old] of this.shared.undo
      ?.slice(this.version)
      .reverse() ?? []) {
      if (old) entries.set(identity, old);
      else entries.delete(identity);
    }
    this.shared = {
      entries,
      objects: new Map(this.shared.objects),
      undo: null,
    };
    this.version = 0;
  }

  /** One value for all the keys that are the same: equal numbers of any type, or keys that sort as one. */
  private identity(given: unknown): unknown {
    const key =
      typeof this.layout === "object"
        ? this.sortedKey(given, this.layout)
        : given;
    if (key instanceof Boxed) return key.value;
    if (typeof key === "bigint")
      return Number.isSafeInteger(Number(key)) ? Number(key) : key;
    if (!isObject(key)) return key;
    return (
      this.store.objects
        .get(scalaHash(key))
        ?.find((other) => same(key, other)) ?? key
    );
  }

  private sortedKey(key: unknown, ordering: Ordering): unknown {
    const next = this.pairs[this.rank(key, ordering)];
    return next && ordering.compare(key, next[0]) === 0 ? next[0] : key;
  }

  /** How many keys sort before this one. */
  private rank(key: unknown, ordering: Ordering): number {
    const { pairs } = this;
    let [low, high] = [0, pairs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ordering.compare(pairs[middle][0], key) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private inOrder(pairs: Pair[]): Pair[] {
    const { layout } = this;
    if (layout === "small" || layout === "inserted") return pairs;
    if (typeof layout === "object")
      return pairs.sort((a, b) => layout.compare(a[0], b[0]));
    if (layout === "trie") return trieOrder(pairs);
    if (layout === "buckets") return bucketOrder(pairs, this.capacity);
    const mask = this.capacity - 1;
    return pairs
      .map((pair) => ({ pair, bucket: spread(hashCode(pair[0])) & mask }))
      .sort((a, b) => a.bucket - b.bucket)
      .map(({ pair }) => pair);
  }
}
portable("scala.HashTable", HashTable);

function isObject(key: unknown): boolean {
  return typeof key === "object" && key !== null;
}
