import {
  portable,
  Serializable,
  shippable,
} from "../../../engine/serializer/portable";
import { INT_DIRECTION } from "../../../engine/values/ordering";
import { compare } from "./any";
import type { Fn, Fn2 } from "./functions";
import type { Wrapper } from "./wrapper";

/** A program's own Orderings and Comparators have this method too. */
export interface Ordering {
  compare(a: unknown, b: unknown): number;
}

export class FunctionOrdering extends Serializable implements Ordering {
  constructor(readonly compare: Fn2<number>) {
    super();
  }

  override toString(): string {
    return "scala.math.Ordering";
  }
}
portable("scala.Ordering", FunctionOrdering);

export const NATURAL: Ordering = portable(
  "scala.naturalOrdering",
  new FunctionOrdering(portable("scala.compare", compare)),
);

/** Makes Orderings that can travel from a way to make their function. */
function derived<A extends unknown[]>(
  name: string,
  make: (...parts: A) => Fn2<number>,
): (...parts: A) => Ordering {
  const maker = shippable(`scala.${name}`, make);
  return (...parts) => new FunctionOrdering(maker(...parts));
}

/** The function that the engine sorts with. */
export const comparing = shippable(
  "scala.comparing",
  (ordering: Ordering): Fn2<number> =>
    Object.assign((a: unknown, b: unknown) => ordering.compare(a, b), {
      [INT_DIRECTION]: Number(ordering === NATURAL),
    }),
);

export const reverseOrdering = derived(
  "reverseOrdering",
  (ordering: Ordering) => (a, b) => ordering.compare(b, a),
);

export const orderingBy = derived(
  "orderingBy",
  (key: Fn, ordering: Ordering) => (a, b) => ordering.compare(key(a), key(b)),
);

export const orderingFromLessThan = derived(
  "orderingFromLessThan",
  (less: Fn2<boolean>) => (a, b) => (less(a, b) ? -1 : less(b, a) ? 1 : 0),
);

export const chainedOrdering = derived(
  "chainedOrdering",
  (first: Ordering, second: Ordering) => (a, b) =>
    first.compare(a, b) || second.compare(a, b),
);

export const tupleOrdering = derived(
  "tupleOrdering",
  (...fields: Ordering[]) =>
    (a, b) => {
      for (const [i, field] of fields.entries()) {
        const order = field.compare((a as unknown[])[i], (b as unknown[])[i]);
        if (order !== 0) return order;
      }
      return 0;
    },
);

export const optionOrdering = derived(
  "optionOrdering",
  (inner: Ordering) => (a, b) => {
    const [left, right] = [a as Wrapper, b as Wrapper];
    return left.isFull && right.isFull
      ? inner.compare(left.value, right.value)
      : left.compareTo(right);
  },
);
