import { portable } from "../../../engine/serializer/portable";
import { hashCode, scalaHash } from "../../../engine/values/hash";
import { finalize, mix } from "../../../engine/values/murmur3";
import { List } from "../../../engine/values/value";
import { sameItems, show } from "./any";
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
const MUTABLE_KINDS = /Buffer|Queue|Stack|Deque/;

/** Every sequence that is an array inside: Vector, ArraySeq and the buffers. */
export class ArrayBacked extends Sequence {
  constructor(
    readonly kind: string,
    public array: unknown[],
  ) {
    super();
  }

  get items(): Items {
    return this.array instanceof List ? [...this.array] : this.array;
  }

  override get size(): number {
    return this.array.length;
  }

  get isMutable(): boolean {
    return MUTABLE_KINDS.test(this.kind);
  }

  get jvmClass(): string {
    if (this.kind === "Seq")
      return "org.apache.spark.util.collection.CompactBuffer";
    return `scala.collection.${this.isMutable ? "mutable" : "immutable"}.${this.kind}`;
  }

  override at(index: number): unknown {
    return this.array[index];
  }

  override [Symbol.iterator](): Iterator<unknown> {
    return this.array[Symbol.iterator]();
  }

  like(items: unknown[]): Source {
    if (this.kind === "WrappedString") return new ArrayBacked(this.kind, items);
    return this.rebuilt(items);
  }

  override rebuilt(items: unknown[]): Source {
    return sequence(DERIVED_KINDS[this.kind] ?? this.kind, items);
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

export class Range extends Sequence {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly step: number,
    readonly isInclusive: boolean,
  ) {
    super();
    if (step === 0)
      throw failure("IllegalArgumentException", "step cannot be 0.");
  }

  get kind(): string {
    return "Range";
  }

  get jvmClass(): string {
    return `scala.collection.immutable.Range$${this.isInclusive ? "Inclusive" : "Exclusive"}`;
  }

  override get size(): number {
    const steps = (this.end - this.start) / this.step;
    const size = this.isInclusive ? Math.floor(steps) + 1 : Math.ceil(steps);
    return Math.max(0, size);
  }

  get items(): Items {
    const items: unknown[] = [];
    for (let i = 0, { size } = this; i < size; i++) items.push(this.at(i));
    return items;
  }

  override at(index: number): number {
    return (this.start + index * this.step) | 0;
  }

  override *[Symbol.iterator](): Iterator<unknown> {
    for (let i = 0, { size } = this; i < size; i++) yield this.at(i);
  }

  /** The elements from one index up to another, still as a Range. */
  slice(from: number, until: number): Range {
    const [first, last] = [Math.max(0, from), Math.min(until, this.size) - 1];
    if (first > last) {
      const edge = first === 0 ? this.start : this.end;
      return new Range(edge, edge, this.step, false);
    }
    if (last < this.size - 1)
      return new Range(this.at(first), this.at(last), this.step, true);
    return new Range(this.at(first), this.end, this.step, this.isInclusive);
  }

  like(items: unknown[]): Source {
    return new ArrayBacked("Vector", items);
  }

  override toString(): string {
    const { start, end, step } = this;
    const inexact = (end - start) % step === 0 ? "" : "inexact ";
    const prefix = this.size === 0 ? "empty " : inexact;
    return `${prefix}Range ${bounds(start, end, step, this.isInclusive)}`;
  }
}
portable("scala.Range", Range);

/** A range of Longs or Chars. */
export class NumericRange extends Sequence {
  constructor(
    readonly start: unknown,
    readonly end: unknown,
    readonly step: unknown,
    readonly isInclusive: boolean,
    readonly items: Items,
  ) {
    super();
  }

  get kind(): string {
    return "NumericRange";
  }

  like(items: unknown[]): Source {
    return new ArrayBacked("Vector", items);
  }

  override toString(): string {
    const text = bounds(this.start, this.end, this.step, this.isInclusive);
    return `${this.size === 0 ? "empty " : ""}NumericRange ${text}`;
  }
}
portable("scala.NumericRange", NumericRange);

function bounds(
  start: unknown,
  end: unknown,
  step: unknown,
  isInclusive: boolean,
): string {
  const by = step === 1 || step === 1n ? "" : ` by ${show(step)}`;
  return `${show(start)} ${isInclusive ? "to" : "until"} ${show(end)}${by}`;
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

/** An Array, a String or an Option as a real collection. */
export function asSequence(source: Source | null): Source | null {
  if (source instanceof List) return new ArrayBacked("ArraySeq", source);
  if (source === null) return null;
  return typeof source === "string"
    ? new ArrayBacked("WrappedString", [...itemsOf(source)])
    : list([...source]);
}
