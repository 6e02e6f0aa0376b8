import { END, type Cursor } from "../collections/cursor";
import { intOrder } from "../collections/int-order";
import type { Origin } from "../executor/recorder";
import type { TaskEnvironment } from "../executor/task-context";
import { INT_DIRECTION, type Ordering } from "../values/ordering";
import { asPair, first, pairOf, second } from "../values/pair";
import { isInt, type Pair } from "../values/value";

/** Sorts by key. Equal keys stay in the order they arrived. */
export function sortPairs(
  input: Cursor,
  ordering: Ordering,
  { recorder }: TaskEnvironment,
): Cursor<Pair> {
  // Kept apart, so that a million pairs are not a million objects.
  const keys: unknown[] = [];
  const values: unknown[] = [];
  const origins = new Map<number, Origin>();
  for (let element = input.next(); element !== END; element = input.next()) {
    const pair = asPair(element);
    if (recorder.origin) origins.set(keys.length, recorder.origin);
    keys.push(first(pair));
    values.push(second(pair));
  }
  const order = orderOf(keys, ordering);

  let position = 0;
  return {
    next() {
      if (position === order.length) return END;
      const arrival = order[position++];
      recorder.origin = origins.get(arrival);
      return pairOf(keys[arrival], values[arrival]);
    },
  };
}

function orderOf(keys: unknown[], ordering: Ordering): ArrayLike<number> {
  const direction = ordering[INT_DIRECTION];
  if (direction && keys.every(isPlainInt))
    return intOrder(direction > 0 ? keys : keys.map((key) => ~key));
  return keys.map((_, i) => i).sort((a, b) => ordering(keys[a], keys[b]));
}

const isPlainInt = (key: unknown): key is number =>
  typeof key === "number" && isInt(key) && !Object.is(key, -0);
