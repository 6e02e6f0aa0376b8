import { ArrayCursor, forEach, type Cursor } from "../collections/cursor";
import {
  capacityOnArrival,
  javaHashMapOrder,
} from "../collections/java-hash-map-order";
import { KeyIndex } from "../collections/key-index";
import {
  bucketOrder,
  capacityFor,
  immutableMapOrder,
} from "../collections/scala-map-order";
import type { ResultFunction } from "../executor/task-runner";
import { defaultPartitioner } from "../partitioner/default-partitioner";
import type { RDD } from "../rdd/rdd";
import { portable, shippable } from "../serializer/portable";
import { equals } from "../values/equality";
import { asPair } from "../values/pair";
import { List, listOf, type Pair } from "../values/value";
import { collect, emptyCollection, taking } from "./actions";
import { reduceByKey, withNull, type Merge } from "./by-key";
import { mapValues, values } from "./pairs";
import type { ElementFunction } from "./pipeline";
import { filter, map, summarize } from "./transformations";

// Actions on pairs. Those that give a map give its entries, in the order that Spark's map has.

const one = portable<ElementFunction>("one", () => 1);
const adding = portable<Merge>(
  "adding",
  (a, b) => (a as number) + (b as number),
);

export function countByKey(rdd: RDD): Pair[] {
  const ones = mapValues(rdd, one);
  const counts = collect(
    reduceByKey(ones, adding, defaultPartitioner(ones)),
  ) as Pair<unknown, number>[];
  return immutableMapOrder(
    Array.from(counts, ([key, count]) => [
      key,
      rdd.context.dialect.long(count),
    ]),
  );
}

export function countByValue(rdd: RDD): Pair[] {
  return countByKey(map(rdd, withNull));
}

/** One pair for each key, in the order that keys first appear. */
function merged(input: Cursor, merge: Merge): Pair[] {
  const index = new KeyIndex();
  const pairs: Pair[] = [];
  forEach(input, (element) => {
    const [key, value] = asPair(element);
    const entry = index.add(key);
    if (entry === pairs.length) pairs.push([key, value]);
    else pairs[entry][1] = merge(pairs[entry][1], value);
  });
  return pairs;
}

/** A key's last value wins. The table is sized for every row, repeated keys and all. */
export function collectAsMap(rdd: RDD): Pair[] {
  const rows = collect(rdd);
  return bucketOrder(
    merged(new ArrayCursor(rows), (_, later) => later),
    Math.max(16, capacityFor(rows.length)),
  );
}

function inJavaOrder(pairs: Pair[], capacity?: number): Pair[] {
  return javaHashMapOrder(
    pairs.map(([key]) => key),
    { capacity },
  ).map((entry) => pairs[entry]);
}

const reducingLocally = shippable(
  "reducingLocally",
  (merge: Merge): ResultFunction =>
    (input) =>
      listOf(inJavaOrder(merged(input, merge))),
);

/** Each partition makes a map, and the driver merges the others into the first. */
export function reduceByKeyLocally(rdd: RDD, merge: Merge): Pair[] {
  const maps = Array.from(
    [
      ...rdd.context
        .runJobAsFinished(summarize(rdd, reducingLocally(merge)), taking(1))
        .values(),
    ].flat() as Pair[][],
    (pairs) => [...pairs],
  );
  if (maps.length === 0) throw emptyCollection();
  const others = maps
    .slice(1)
    .flatMap((pairs) => inJavaOrder(pairs, capacityOnArrival(pairs.length)));
  return inJavaOrder(
    merged(new ArrayCursor([...maps[0], ...others]), merge),
    capacityOnArrival(maps[0].length),
  );
}

const hasKey = shippable(
  "hasKey",
  (key: unknown): ElementFunction =>
    (pair) =>
      equals(asPair(pair)[0], key),
);

const valuesOf = shippable(
  "valuesOf",
  (key: unknown): ResultFunction<List<unknown>> =>
    (input) => {
      const found = new List();
      forEach(
        input,
        (pair) => hasKey(key)(pair) && found.push(asPair(pair)[1]),
      );
      return found;
    },
);

/** With a partitioner, only the key's own partition is computed. */
export function lookup(rdd: RDD, key: unknown): List<unknown> {
  if (!rdd.partitioner) return collect(values(filter(rdd, hasKey(key))));
  return rdd.context.runJob(rdd, valuesOf(key), [
    rdd.partitioner.getPartition(key),
  ])[0];
}
