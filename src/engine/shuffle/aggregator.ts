import { appendOnlyMapOrder } from "../collections/append-only-map-order";
import { END, type Cursor } from "../collections/cursor";
import { KeyIndex } from "../collections/key-index";
import { ValueRow } from "../collections/value-row";
import type { Origin } from "../executor/recorder";
import type { TaskEnvironment } from "../executor/task-context";
import { deserialize } from "../serializer/serializer";
import { asPair, first, pairOf, second } from "../values/pair";
import type { Pair } from "../values/value";

/** How the values of one key become one combined value. */
export interface Aggregator {
  /** Or a serialized zero value, to a copy of which the key's first value is added. */
  createCombiner:
    ((value: unknown) => unknown) | { zero: Uint8Array; text: string };
  mergeValue: (combiner: unknown, value: unknown) => unknown;
  mergeCombiners: (left: unknown, right: unknown) => unknown;
}

/** One value for each key, and the recorded elements that went into it. */
export class Combiners {
  readonly index = new KeyIndex();
  readonly values = new ValueRow();
  private readonly origins = new Map<number, Origin>();

  constructor(private readonly task: TaskEnvironment) {}

  /** Where the key's value is, or goes if the key is new. Call it once for each element read. */
  entryFor(key: unknown): number {
    const entry = this.index.add(key);
    const { origin } = this.task.recorder;
    if (origin) {
      const known = this.origins.get(entry);
      if (known) known.push(...origin);
      else this.origins.set(entry, [...origin]);
    }
    return entry;
  }

  /** The pairs, by default in the order of Spark's hash map. */
  pairs(order?: Int32Array): Cursor<Pair> {
    return this.pairsWith((entry) => this.values.get(entry), order);
  }

  /** For values that are kept elsewhere. */
  pairsWith(
    valueOf: (entry: number) => unknown,
    order = this.hashMapOrder(),
  ): Cursor<Pair> {
    let position = 0;
    return {
      next: () => {
        if (position === order.length) return END;
        const entry = order[position++];
        this.task.recorder.origin = this.origins.get(entry);
        return pairOf(this.index.keys[entry], valueOf(entry));
      },
    };
  }

  private hashMapOrder(): Int32Array {
    const { keys, hashes } = this.index;
    return appendOnlyMapOrder(
      hashes,
      keys.findIndex((key) => key == null),
    );
  }
}

export function aggregate(
  input: Cursor,
  aggregator: Aggregator,
  task: TaskEnvironment,
): Combiners {
  const { createCombiner: start, mergeValue } = aggregator;
  const createCombiner =
    typeof start === "function"
      ? start
      : (value: unknown) =>
          mergeValue(deserialize(task.classPath, start.zero), value);
  const combiners = new Combiners(task);
  const { values } = combiners;
  for (let element = input.next(); element !== END; element = input.next()) {
    const pair = asPair(element);
    const entry = combiners.entryFor(first(pair));
    values.set(
      entry,
      entry === values.length
        ? createCombiner(second(pair))
        : mergeValue(values.get(entry), second(pair)),
    );
  }
  return combiners;
}
