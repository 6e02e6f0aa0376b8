import { portable } from "../../../engine/serializer/portable";
import { hashCode, scalaHash } from "../../../engine/values/hash";
import { finalize, mix } from "../../../engine/values/murmur3";
import { List } from "../../../engine/values/value";
import { classNameOf, sameItems } from "./any";
import {
  arrayOf,
  Collection,
  itemsOf,
  type Items,
  type Source,
} from "./collection";
import { failure } from "./throwable";

export abstract class Sequence extends Collection {
  /** The index is in range. */
  at(index: number): unknown {
    return this.items[index];
  }

  equals(other: unknown): boolean {
    return other instanceof Sequence && sameItems(this.items, other.items);
  }

  /** Evenly stepped hashes get a form of their own, so that a Range need not be walked. */
  hashCode(): number {
    const hashes = this.items.map(scalaHash);
    const seed = hashCode("Seq");
    const step = (hashes[1] - hashes[0]) | 0;
    const isStepped =
      hashes.length > 1 &&
      (step !== 0 || hashes.length === 2) &&
      hashes.every(
        (hash, i) => i === 0 || ((hash - hashes[i - 1]) | 0) === step,
      );
    if (isStepped)
      return finalize([hashes[0], step, hashes.at(-1)!].reduce(mix, seed), 0);
    return finalize(hashes.reduce(mix, seed), hashes.length);
  }
}

/** What the kinds that are only a window on something else turn into. */
const DERIVED_KINDS: Record<string, string> = {
  Seq: "List",
  Iterable: "List",
  Buffer: "ArrayBuffer",
  WrappedString: "Vector",
};
const MUTABLE_KINDS = new Set([
  "ArrayBuffer",
  "ListBuffer",
  "Buffer",
  "mutable.ArraySeq",
  "mutable.Queue",
  "PriorityQueue",
  "Stack",
  "ArrayDeque",
  "StringBuilder",
]);
const ARRAY_SEQS: Record<string, string> = {
  "java.lang.Integer": "Int",
  "java.lang.Long": "Long",
  "java.lang.Double": "Double",
  "java.lang.Character": "Char",
  "java.lang.Boolean": "Boolean",
};

/** Every sequence that is an array inside: Vector, ArraySeq and the buffers. */
export class ArrayBacked extends Sequence {
  /** How often an element of a buffer has been replaced. Most sequences never need the field. */
  declare updates?: number;

  /** `id` is its class's id in the catalog. */
  constructor(
    readonly id: string,
    public array: unknown[],
  ) {
    super();
  }

  get kind(): string {
    return this.id.replace("mutable.", "");
  }

  get items(): Items {
    return this.array instanceof List ? [...this.array] : this.array;
  }

  override get size(): number {
    return this.array.length;
  }

  override get isMutable(): boolean {
    return MUTABLE_KINDS.has(this.id);
  }

  get jvmClass(): string {
    if (this.kind === "Seq")
      return "org.apache.spark.util.collection.CompactBuffer";
    const name = `scala.collection.${this.isMutable ? "mutable" : "immutable"}.${this.kind}`;
    // A Vector's class says how many levels of 32 it has.
    if (this.kind === "Vector")
      return (
        name +
        (this.size ? Math.max(1, Math.ceil(Math.log2(this.size) / 5)) : "0$")
      );
    return this.kind === "ArraySeq"
      ? `${name}$of${ARRAY_SEQS[classNameOf(this.array[0])] ?? "Ref"}`
      : name;
  }

  override at(index: number): unknown {
    return this.array[index];
  }

  override [Symbol.iterator](): Iterator<unknown> {
    return this.id.endsWith("Buffer")
      ? this.whileUnchanged()
      : this.array[Symbol.iterator]();
  }

  private *whileUnchanged(): Iterator<unknown> {
    const { size, updates } = this;
    for (const item of this.array) {
      yield item;
      if (this.size !== size || this.updates !== updates)
        throw failure(
          "ConcurrentModificationException",
          "mutation occurred during iteration",
        );
    }
  }

  like(items: unknown[]): Source {
    if (this.kind === "WrappedString") return new ArrayBacked(this.kind, items);
    return this.rebuilt(items);
  }

  override rebuilt(items: unknown[]): Source {
    return sequence(DERIVED_KINDS[this.id] ?? this.id, items);
  }

  override get showsItems(): boolean {
    return (
      this.toString === ArrayBacked.prototype.toString &&
      this.kind !== "WrappedString"
    );
  }

  override toString(): string {
    return this.kind === "WrappedString"
      ? this.array.join("")
      : super.toString();
  }
}
portable("scala.ArrayBacked", ArrayBacked);

/**
 * A List is the first `length` elements of an array, read backwards. Its tail shares the array,
 * and so does the first list made by prepending to it, which makes both steps cheap.
 */
export class LinkedList extends Sequence {
  constructor(
    private readonly backwards: unknown[],
    private readonly length: number,
  ) {
    super();
  }

  get kind(): string {
    return "List";
  }

  get items(): Items {
    return this.backwards.slice(0, this.length).reverse();
  }

  override get size(): number {
    return this.length;
  }

  get jvmClass(): string {
    return `scala.collection.immutable.${this.length ? "$colon$colon" : "Nil$"}`;
  }

  get tail(): LinkedList {
    return new LinkedList(this.backwards, this.length - 1);
  }

  override at(index: number): unknown {
    return this.backwards[this.length - 1 - index];
  }

  prepended(item: unknown): LinkedList {
    const { backwards, length } = this;
    const canShare = length > 0 && length === backwards.length;
    const longer = canShare ? backwards : backwards.slice(0, length);
    return new LinkedList(longer, longer.push(item));
  }

  like(items: unknown[]): Source {
    return list(items);
  }
}
portable("scala.List", LinkedList);

export function list(items: Items): LinkedList {
  return new LinkedList(items.toReversed(), items.length);
}

export function sequence(kind: string, items: unknown[]): Sequence {
  return kind === "List" ? list(items) : new ArrayBacked(kind, items);
}

/** A collection of the same kind as `source`, for some of its own elements. */
export function like(source: Source, items: unknown[]): Source {
  if (typeof source === "string") return items.join("");
  return source instanceof Collection
    ? source.like(items)
    : rebuilt(source, items);
}

/** A collection of the kind that `map` on `source` gives. */
export function rebuilt(source: Source, items: unknown[]): Source {
  if (source instanceof Collection) return source.rebuilt(items);
  if (source instanceof List) return arrayOf(items);
  return sequence(typeof source === "string" ? "Vector" : "List", items);
}

/** An Array, a String or an Option as a real collection. An Array is wrapped, unless a Seq is wanted. */
export function asSequence(
  source: Source | null,
  isSeq = false,
): Source | null {
  if (source instanceof List)
    return isSeq
      ? new ArrayBacked("ArraySeq", [...source])
      : new ArrayBacked("mutable.ArraySeq", source);
  if (source === null) return null;
  return typeof source === "string"
    ? new ArrayBacked("WrappedString", [...itemsOf(source)])
    : list([...source]);
}
