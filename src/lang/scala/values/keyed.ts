import { portable } from "../../../engine/serializer/portable";
import { unorderedHash } from "../../../engine/values/hash";
import type { Pair } from "../../../engine/values/value";
import { same, show } from "./any";
import {
  Collection,
  each,
  mapped,
  type Items,
  type Source,
} from "./collection";
import { itself, type Fn } from "./functions";
import { capacityFor } from "../../../engine/collections/scala-map-order";
import { HashTable, type Layout } from "./hash-table";
import { Progression } from "./ranges";
import { ArrayBacked, LinkedList, list } from "./sequences";
import { noSuchElement } from "./throwable";

/** A Map or a Set. `family` is how its name starts: "Hash", "Tree", "List" and so on. */
export abstract class Keyed extends Collection {
  constructor(
    readonly family: string,
    readonly table: HashTable,
    private readonly canChange = table.layout === "buckets",
  ) {
    super();
  }

  override get isMutable(): boolean {
    return this.canChange;
  }

  /** `toMap` and `toSet` give it back as it is. */
  get isPlain(): boolean {
    return !this.canChange && typeof this.table.layout !== "object";
  }

  abstract add(item: unknown): void;
  abstract copy(): this;

  override get size(): number {
    return this.table.size;
  }

  get jvmClass(): string {
    if (this.isMutable) return `scala.collection.mutable.${this.kind}`;
    const small =
      this.table.layout === "small" &&
      (this.size ? `$${this.kind}${this.size}` : `$Empty${this.kind}$`);
    return `scala.collection.immutable.${this.kind}${small || ""}`;
  }

  has(key: unknown): boolean {
    return this.table.find(key) !== undefined;
  }

  addAll(items: Source): this {
    this.table.reserve(knownSize(items) ?? 0);
    for (const item of each(items)) this.add(item);
    return this;
  }

  /** A mutable table starts afresh, at the usual size. */
  protected copiedTable(): HashTable {
    if (this.table.layout !== "buckets") return this.table.copy();
    const table = new HashTable("buckets");
    table.reserve(this.size);
    for (const [key, value] of this.table.pairs) table.put(key, value);
    return table;
  }

  protected get prefix(): string {
    return this.table.layout === "trie" ? "Hash" : this.family;
  }

  /** What its transformations are made from. A wrapper of a Java collection gives one of Scala's own. */
  protected emptied(): [family: string, table: HashTable, canChange: boolean] {
    return this.isMutable && this.family === ""
      ? ["Hash", new HashTable("buckets"), true]
      : [this.family, new HashTable(this.table.layout), this.isMutable];
  }
}

/** The arguments that came from a collection of unknown size. */
const UNSIZED = new WeakSet<object>();

/** A List does not know its size, and nor does an Iterator. */
function knownSize(items: Source): number | undefined {
  if (Array.isArray(items))
    return UNSIZED.has(items) ? undefined : items.length;
  if (items instanceof LinkedList && items.size === 0) return 0;
  const knows =
    items instanceof Keyed ||
    items instanceof ArrayBacked ||
    items instanceof Progression;
  return knows ? items.size : undefined;
}

/** `items: _*`. Whether their number was known decides the size of a mutable table, and so its order. */
export function spread(items: Source): unknown[] {
  const array = mapped(items, itself);
  if (knownSize(items) === undefined) UNSIZED.add(array);
  return array;
}

/** An empty table, as large as Scala makes it for these items. */
function tableFor(layout: Layout, items: Source): HashTable {
  const size = layout === "buckets" ? knownSize(items) : 0;
  return new HashTable(layout, size ? capacityFor(size) : 16);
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
    const copy = new ScalaMap(this.family, this.copiedTable(), this.isMutable);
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
    return Object.assign(this.withPairs(items), { fallback: this.fallback });
  }

  /** As `like`, but without its default. */
  withPairs(pairs: unknown[]): ScalaMap {
    return new ScalaMap(...this.emptied()).addAll(pairs.values());
  }

  override rebuilt(items: unknown[]): Source {
    return this.isMutable ? new ArrayBacked("ArrayBuffer", items) : list(items);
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

/** A map's values, as they stand whenever they are read. */
export class MapValues extends Collection {
  constructor(private readonly table: HashTable) {
    super();
  }

  get kind(): string {
    return "Iterable";
  }

  get items(): Items {
    return this.table.pairs.map(([, value]) => value);
  }

  like(items: unknown[]): Source {
    return list(items);
  }
}
portable("scala.MapValues", MapValues);

export class ScalaSet extends Keyed {
  /** The elements of another hash set go in without growing the table on the way. */
  override addAll(items: Source): this {
    if (!(items instanceof ScalaSet) || items.kind !== "HashSet")
      return super.addAll(items);
    this.table.reserve(items.size);
    for (const item of items) this.table.put(item, null, false);
    return this;
  }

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
    return new ScalaSet(
      this.family,
      this.copiedTable(),
      this.isMutable,
    ) as this;
  }

  like(items: unknown[]): ScalaSet {
    return new ScalaSet(...this.emptied()).addAll(items.values());
  }

  /** Elements of another type may have no order. */
  override rebuilt(items: unknown[]): ScalaSet {
    if (this.family !== "Tree") return this.like(items);
    return this.isMutable ? setOf(items, "Hash", "buckets") : setOf(items);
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

/** A map's keys. It keeps the map's order, but most sets that are made from it do not. */
export class KeySet extends ScalaSet {
  constructor(table: HashTable) {
    super("", table, false);
  }

  override get kind(): string {
    return "Set";
  }

  override get isPlain(): boolean {
    return this.table.layout === "small" || this.table.layout === "trie";
  }

  override copy(): this {
    return this.like([...this.items]) as this;
  }

  override like(items: unknown[]): ScalaSet {
    return setOf(items);
  }

  /** A HashMap's keys are still a set of keys after some are taken away. */
  reducedTo(items: unknown[]): ScalaSet {
    return this.table.layout === "trie"
      ? new KeySet(setOf(items, "", "trie").table)
      : this.like(items);
  }
}
portable("scala.KeySet", KeySet);

/** A mutable map or set of these items, as large as Scala makes it for them. */
export function hashedLike(self: Keyed, items: Source): Keyed {
  return (self instanceof ScalaMap ? mapOf : setOf)(items, "Hash", "buckets");
}

/** `+` and `++`. A mutable table is made for all the elements at once, if their number is known. */
export function concatenated(self: Keyed, more: Source): Keyed {
  if (self.isMutable && self.table.layout === "buckets") {
    const all = [...self, ...each(more)];
    return hashedLike(self, knownSize(more) === undefined ? all.values() : all);
  }
  const isEmptyObject =
    self.size === 0 &&
    self.table.layout === "small" &&
    !(self instanceof KeySet) &&
    !(self as ScalaMap).fallback;
  const isSameShape =
    more instanceof Keyed &&
    more.isPlain &&
    more instanceof ScalaMap === self instanceof ScalaMap;
  return isEmptyObject && isSameShape ? more : self.copy().addAll(more);
}

export function mapOf(
  pairs: Source,
  family = "",
  layout: Layout = "small",
  isMutable?: boolean,
): ScalaMap {
  return new ScalaMap(family, tableFor(layout, pairs), isMutable).addAll(pairs);
}

export function setOf(
  items: Source,
  family = "",
  layout: Layout = "small",
  isMutable?: boolean,
): ScalaSet {
  return new ScalaSet(family, tableFor(layout, items), isMutable).addAll(items);
}
