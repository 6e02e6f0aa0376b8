/**
 * How JavaScript values stand for the JVM's, in every language.
 *
 * - A number that is a 32-bit integer is an Int, any other a Double; a bigint is a Long.
 * - An array is a tuple, and a pair is an array of two.
 * - Any other object may define `hashCode`, `equals`, `compareTo` and `toString`, as on the JVM.
 *   That is also how a language adds types of its own, such as Char or a whole Double.
 */
export interface JvmObject {
  hashCode?(): number;
  /** Scala's `##`, where it differs from `hashCode`. */
  scalaHash?(): number;
  /** What a boxed number holds. */
  asNumber?(): number;
  equals?(other: unknown): boolean;
  compareTo?(other: unknown): number;
}

export type Pair<K = unknown, V = unknown> = [K, V];

/**
 * An array that the API made to hold elements, such as a group or a collected result.
 * It differs from a tuple only in printing as `[a, b]`.
 */
export class List<T> extends Array<T> {
  /** On a subclass, the built-in one is thirty times slower. */
  override map<U>(
    transform: (item: T, index: number, all: T[]) => U,
    self?: unknown,
  ): U[] {
    if (typeof transform !== "function") return super.map(transform);
    const { length } = this;
    const made = new List<U>(length);
    for (let i = 0; i < length; i++)
      if (i in this) made[i] = transform.call(self, this[i], i, this);
    return made;
  }
}

export function listOf<T>(items: Iterable<T>): List<T> {
  const all = Array.isArray(items) ? (items as T[]) : [...items];
  const list = new List<T>(all.length);
  for (let i = 0; i < all.length; i++) list[i] = all[i];
  return list;
}

export function isInt(value: number): boolean {
  return (value | 0) === value;
}

export function isPair(value: unknown): value is Pair {
  return Array.isArray(value) && value.length === 2;
}

export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** An object's own data. Private fields are compiled to registered symbols, so they count. */
export function fieldNames(value: object): (string | symbol)[] {
  const names: (string | symbol)[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(
      value,
      symbol,
    );
    if (
      enumerable &&
      (Symbol.keyFor(symbol) !== undefined || symbol === Symbol.iterator)
    ) {
      names.push(symbol);
    }
  }
  return names;
}

export function fieldOf(value: object, name: string | symbol): unknown {
  return (value as Record<string | symbol, unknown>)[name];
}

/** By the prototype, since an object may have a field of its own named `constructor`. */
export function classOf(value: object): { name: string } {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const type: unknown = prototype?.constructor;
  return typeof type === "function" ? type : Object;
}

export function className(value: object): string {
  return classOf(value).name || "Object";
}

export function isTypedArray(
  value: object,
): value is ArrayBufferView & Iterable<number | bigint> {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}
