import { requirement } from "../errors";
import { HashPartitioner } from "../partitioner/partitioner";
import { XORShiftRandom } from "../random/xorshift-random";
import { CoalescedRDD } from "../rdd/coalesced-rdd";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import type { RDD } from "../rdd/rdd";
import { ShuffledRDD } from "../rdd/shuffled-rdd";
import { shippable } from "../serializer/portable";
import { values } from "./pairs";
import { MapCursor } from "./pipeline";

/** Numbers the elements from a start that differs by partition; the number is the shuffle's key. */
const dealing = shippable(
  "dealing",
  (partitions: number): PartitionFunction =>
    (input, index) => {
      let turn = new XORShiftRandom(index).nextInt(partitions);
      return new MapCursor(input, (element) => [++turn, element]);
    },
);

export function coalesce(rdd: RDD, partitions: number, shuffle = false): RDD {
  requirement(
    partitions > 0,
    `Number of partitions (${partitions}) must be positive.`,
  );
  if (!shuffle) return new CoalescedRDD(rdd, partitions);
  const partitioner = new HashPartitioner(partitions);
  const dealt = new ShuffledRDD(
    new MapPartitionsRDD(rdd, dealing(partitions)),
    partitioner,
  );
  return values(new CoalescedRDD(dealt, partitions));
}
