import { STAYS_PUT } from "../../../engine/serializer/encoder";
import { portable } from "../../../engine/serializer/portable";
import { unorderedHash } from "../../../engine/values/hash";
import type { Pair } from "../../../engine/values/value";
import { same, show } from "./any";
import { Collection, each, type Items, type Source } from "./collection";
import type { Fn } from "./functions";
import { capacityFor, HashTable, type Layout } from "./hash-table";
import { NATURAL } from "./ordering";
import { ArrayBacked, LinkedList, list } from "./sequences";
import { noSuchElement } from "./throwable";

/** A Map or a Set. `family` is how its name starts: "Hash", "Tree", "List" and so on. */
export abstract class Keyed extends Collection {
  constructor(
    readonly family: string,
    readonly table: HashTable,
  ) {
    super();
  }

  abstract add(item: unknown): void;
  abstract copy(): this;

  override get size(): number {
    return this.table.size;
  }

  get jvmClass(): string {
    if (this.table.layout === "buckets")
      return `scala.collection.mutable.${this.kind}`;
    const small = this.table.layout === "small" && `$${this.kind}${this.size}`;
    return `scala.collection.immutable.${this.kind}${small || ""}`;
  }

  has(key: unknown): boolean {
    return this.table.find(key) !== undefined;
  }

  addAll(items: Source): this {
    this.table.reserve(knownSize(items));
    for (const item of each(items)) this.add(item);
    return this;
  }

  protected get prefix(): string {
    return this.table.layout === "trie" ? "Hash" : this.family;
  }
}

/** A List does not know its size, and nor does an Iterator. */
function knownSize(items: Source): number {
  if (Array.isArray(items)) return items.length;
  const knows = items instanceof Collection && !(items instanceof LinkedList);
  return knows ? items.size : 0;
}

/** An empty table, as large as Scala makes it for these items. */
export function tableFor(layout: Layout, items: Source): HashTable {
  const size = layout === "buckets" ? knownSize(items) : 0;
  return new HashTable(layout, size > 0 ? capacityFor(size) : 16);
}

export class ScalaMap extends Keyed {
  fallback: Fn | null = null;

  get kind(): string {
    return `${this.fallback ? "" : this.prefix}Map`;
  }

  get items(): readonly Pair[] {
    return this.table.pairs;
  }

  add(item: unknown): void {
    this.table.put((item as Pair)[0], (item as Pair)[1]);
  }

  copy(): this {
    const copy = new ScalaMap(this.family, this.table.copy());
    copy.fallback = this.fallback;
    return copy as this;
  }

  apply(key: unknown): unknown {
    const pair = this.table.find(key);
    if (pair) return pair[1];
    if (this.fallback) return (0, this.fallback)(key);
    throw noSuchElement(`key not found: ${show(key)}`);
  }

  like(items: unknown[]): ScalaMap {
    const made = new ScalaMap(this.family, new HashTable(this.table.layout));
    for (const item of items) made.add(item);
    return made;
  }

  override rebuilt(items: unknown[]): Source {
    const isMutable =
      this.table.layout === "buckets" || this.family === "LinkedHash";
    return isMutable ? new ArrayBacked("ArrayBuffer", items) : list(items);
  }

  override showItem(item: unknown): string {
    return (item as Pair).map(show).join(" -> ");
  }

  equals(other: unknown): boolean {
    if (!(other instanceof ScalaMap) || other.size !== this.size) return false;
    return this.items.every(
      ([key, value]) => other.has(key) && same(value, other.apply(key)),
    );
  }

  hashCode(): number {
    return unorderedHash("Map", this.items);
  }
}
portable("scala.Map", ScalaMap);

/** What `mapValues` and `filterKeys` give. */
export class MapView extends ScalaMap {
  constructor(pairs: Items) {
    super("", new HashTable("inserted"));
    this.addAll(pairs);
  }

  get [STAYS_PUT](): [name: string, reason: string] {
    return [
      "scala.collection.MapView$MapValues",
      "mapValues and filterKeys on a Map give a view, which cannot travel. Call toMap on it.",
    ];
  }

  override like(items: unknown[]): ScalaMap {
    return new MapView(items);
  }

  override toString(): string {
    return "MapView(<not computed>)";
  }
}

export class ScalaSet extends Keyed {
  get kind(): string {
    return `${this.prefix}Set`;
  }

  get items(): Items {
    return this.table.pairs.map(([key]) => key);
  }

  add(item: unknown): void {
    this.table.put(item, null);
  }

  copy(): this {
    return this.isKeySet
      ? (this.like([...this.items]) as this)
      : (new ScalaSet(this.family, this.table.copy()) as this);
  }

  /** A map's keys keep the map's order, but a set that is made from them does not. */
  private get isKeySet(): boolean {
    return this.family === "" && this.table.layout === "inserted";
  }

  like(items: unknown[]): ScalaSet {
    return this.filled(this.isKeySet ? "small" : this.table.layout, items);
  }

  override rebuilt(items: unknown[]): ScalaSet {
    const isSorted = typeof this.table.layout === "object";
    return isSorted ? this.filled(NATURAL, items) : this.like(items);
  }

  private filled(layout: Layout, items: Items): ScalaSet {
    const made = new ScalaSet(this.family, new HashTable(layout));
    for (const item of items) made.add(item);
    return made;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof ScalaSet) || other.size !== this.size) return false;
    return this.items.every((item) => other.has(item));
  }

  hashCode(): number {
    return unorderedHash("Set", this.items);
  }
}
portable("scala.Set", ScalaSet);

export function mapOf(
  pairs: Source,
  family = "",
  layout: Layout = "small",
): ScalaMap {
  return new ScalaMap(family, tableFor(layout, pairs)).addAll(pairs);
}

export function setOf(
  items: Source,
  family = "",
  layout: Layout = "small",
): ScalaSet {
  return new ScalaSet(family, tableFor(layout, items)).addAll(items);
}
