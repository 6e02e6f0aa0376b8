import { EngineError } from "../errors";
import { portable, shippable } from "../serializer/portable";
import { preview } from "./text";
import type { JvmObject } from "./value";

/** 1 or -1 on an ordering that is known to take Ints up or down, so that a sort need not call it. */
export const INT_DIRECTION = Symbol("direction of Ints");

export interface Ordering<T = unknown> {
  (a: T, b: T): number;
  [INT_DIRECTION]?: number;
}

const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === "number" || typeof value === "bigint";

/** Scala's implicit orderings: strings by UTF-16 unit, NaN last, tuples field by field. */
export function naturalOrder(a: unknown, b: unknown): number {
  if (typeof a === "string" && typeof b === "string")
    return a < b ? -1 : a > b ? 1 : 0;
  if (isNumeric(a) && isNumeric(b)) {
    return a < b ? -1 : a > b ? 1 : Number(a !== a) - Number(b !== b);
  }
  if (typeof a === "boolean" && typeof b === "boolean")
    return Number(a) - Number(b);
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let i = 0; i < a.length && i < b.length; i++) {
      const order = naturalOrder(a[i], b[i]);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }
  if (a instanceof Date && b instanceof Date)
    return naturalOrder(a.getTime(), b.getTime());
  const own = a as JvmObject | null;
  if (typeof own?.compareTo === "function" && b != null)
    return own.compareTo(b);
  throw new EngineError(
    a == null || b == null ? "NullPointerException" : "ClassCastException",
    `Cannot put ${preview(a)} and ${preview(b)} in order.`,
    {
      advice:
        "Sort by numbers, strings, booleans or tuples of them, all of one type, or give the class a compareTo method.",
    },
  );
}
portable("naturalOrder", Object.assign(naturalOrder, { [INT_DIRECTION]: 1 }));

export const reversed = shippable("reversed", (ordering: Ordering): Ordering =>
  Object.assign((a: unknown, b: unknown) => ordering(b, a), {
    [INT_DIRECTION]: -(ordering[INT_DIRECTION] ?? 0),
  }),
);
