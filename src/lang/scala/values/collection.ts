import { checkLength } from "../../../engine/limits";
import { Serializable } from "../../../engine/serializer/portable";
import { List, listOf } from "../../../engine/values/value";
import { show } from "./any";
import { itself } from "./functions";
import { char } from "./numbers";

/** Anything with elements: a Collection, an Iterator, an Array, a String or an Option. */
export type Source = Iterable<unknown>;
export type Items = readonly unknown[];

/** What the methods of `Iterable` need from each kind of collection. */
export abstract class Collection extends Serializable {
  /** The name that it prints with. */
  abstract readonly kind: string;

  /** Its elements in order. The caller must not change the array. */
  abstract get items(): Items;

  /** A collection of the same kind, for some of its own elements. It keeps the array. */
  abstract like(items: unknown[]): Source;

  /** A collection of the nearest kind that can hold any elements. */
  rebuilt(items: unknown[]): Source {
    return this.like(items);
  }

  get isMutable(): boolean {
    return false;
  }

  get size(): number {
    return this.items.length;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.items[Symbol.iterator]();
  }

  /** Its text is its kind and then its elements, as a List's is and a Range's is not. */
  get showsItems(): boolean {
    return this.toString === Collection.prototype.toString;
  }

  showItem(item: unknown): string {
    return show(item);
  }

  override toString(): string {
    const texts = this.items.map((item) => this.showItem(item));
    return `${this.kind}(${texts.join(", ")})`;
  }
}

/** The elements one at a time, so that an Iterator or a Range is not built in full. */
export function each(source: Source): Source {
  return typeof source === "string" ? itemsOf(source) : source;
}

/** The caller must not change the array. */
export function itemsOf(source: Source): Items {
  if (source instanceof Collection) return source.items;
  if (source instanceof List) return [...source];
  if (typeof source !== "string") return mapped(source, itself);
  const chars: unknown[] = [];
  for (let i = 0; i < source.length; i++)
    chars.push(char(source.charCodeAt(i)));
  return chars;
}

export function sizeOf(source: Source): number {
  if (source instanceof Collection) return source.size;
  if (typeof source === "string" || source instanceof List)
    return source.length;
  const iterator = source[Symbol.iterator]();
  let size = 0;
  while (!iterator.next().done) size++;
  return size;
}

export const arrayOf: (items: Source) => List<unknown> = listOf;

export function mapped(
  source: Source,
  transform: (item: unknown) => unknown,
): unknown[] {
  const results: unknown[] = [];
  for (const item of each(source)) checkLength(results.push(transform(item)));
  return results;
}

export function flatMapped(
  source: Source,
  expand: (item: unknown) => unknown,
): unknown[] {
  const results: unknown[] = [];
  for (const item of each(source))
    for (const made of each(expand(item) as Source))
      checkLength(results.push(made));
  return results;
}

/** The `args` of every program. */
export const ARGUMENTS = arrayOf([]);
