import { END, forEach, type Cursor } from "../collections/cursor";
import type { Origin } from "../executor/recorder";
import type { TaskEnvironment } from "../executor/task-context";
import type { Ordering } from "../values/ordering";
import { asPair } from "../values/pair";
import type { Pair } from "../values/value";

/** Sorts by key. Equal keys stay in the order they arrived. */
export function sortPairs(
  input: Cursor,
  ordering: Ordering,
  { recorder }: TaskEnvironment,
): Cursor<Pair> {
  const pairs: Pair[] = [];
  const origins = new Map<Pair, Origin>();
  forEach(input, (element) => {
    const pair = asPair(element);
    pairs.push(pair);
    if (recorder.origin) origins.set(pair, recorder.origin);
  });
  pairs.sort((a, b) => ordering(a[0], b[0]));

  let position = 0;
  return {
    next() {
      if (position === pairs.length) return END;
      const pair = pairs[position++];
      recorder.origin = origins.get(pair);
      return pair;
    },
  };
}
