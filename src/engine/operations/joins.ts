import type { Partitioner } from "../partitioner/partitioner";
import { CoGroupedRDD } from "../rdd/cogrouped-rdd";
import type { RDD } from "../rdd/rdd";
import { portable } from "../serializer/portable";
import { identity } from "./by-key";
import { flatMapValues, mapValues } from "./pairs";

/** Spark's second RDD turns an array of groups into a tuple. Ours is one already. */
export function cogroup(rdds: RDD[], partitioner: Partitioner): RDD {
  return mapValues(new CoGroupedRDD(rdds, partitioner), identity);
}

const everyMatch = portable("everyMatch", function* (groups: unknown) {
  const [lefts, rights] = groups as unknown[][];
  for (const left of lefts) for (const right of rights) yield [left, right];
});

export function join(left: RDD, right: RDD, partitioner: Partitioner): RDD {
  return flatMapValues(cogroup([left, right], partitioner), everyMatch);
}
