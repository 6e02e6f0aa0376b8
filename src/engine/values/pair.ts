import { EngineError } from "../errors";
import { preview } from "./text";
import { isPair, type Pair } from "./value";

/** Types are not checked before a run, so a pair operation checks each element it gets. */
export function asPair(value: unknown): Pair {
  if (isPair(value)) return value;
  throw new EngineError(
    "ClassCastException",
    `${preview(value)} is not a (key, value) pair.`,
    { advice: "Make pairs first, with map or keyBy." },
  );
}

// V8 stores an array as ints, doubles or objects. Where `pair[0]` has met several kinds, it
// converts each pair that passes, which can triple the cost of a shuffle. `at` converts none.
export const first = (pair: Pair): unknown => pair.at(0);
export const second = (pair: Pair): unknown => pair.at(1);

/** Always of the kind that holds objects, so the code that reads it is not compiled again for each. */
export function pairOf(key: unknown, value: unknown): Pair {
  const pair: Pair = [null, value];
  pair[0] = key;
  return pair;
}
