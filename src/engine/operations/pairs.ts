import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import type { RDD } from "../rdd/rdd";
import { portable, shippable } from "../serializer/portable";
import { asPair, first, pairOf, second } from "../values/pair";
import {
  FlatMapCursor,
  MapCursor,
  returnedElements,
  type ElementFunction,
} from "./pipeline";
import { map, mapping } from "./transformations";

// Narrow operations on pairs. Those that cannot change a key keep the partitioner.

export const keyOf = portable<ElementFunction>("keyOf", (pair) =>
  first(asPair(pair)),
);
const valueOf = portable<ElementFunction>("valueOf", (pair) =>
  second(asPair(pair)),
);

export function keys(rdd: RDD): RDD {
  return map(rdd, keyOf);
}

export function values(rdd: RDD): RDD {
  return map(rdd, valueOf);
}

const onValue = shippable(
  "onValue",
  (transform: ElementFunction): ElementFunction =>
    (element) => {
      const pair = asPair(element);
      return pairOf(first(pair), transform(second(pair)));
    },
);

export function mapValues(rdd: RDD, transform: ElementFunction): RDD {
  return new MapPartitionsRDD(
    rdd,
    mapping(onValue(rdd.context.clean(transform))),
    true,
  );
}

const flatMappingValues = shippable(
  "flatMappingValues",
  (expand: ElementFunction): PartitionFunction =>
    (input, _index, { recorder }) => {
      const expandPair = (element: unknown) => {
        const [key, value] = asPair(element);
        const made = returnedElements(expand(value), "flatMapValues");
        return new MapCursor(made, (item) => [key, item]);
      };
      return new FlatMapCursor(input, expandPair, recorder);
    },
);

export function flatMapValues(rdd: RDD, expand: ElementFunction): RDD {
  return new MapPartitionsRDD(
    rdd,
    flatMappingValues(rdd.context.clean(expand)),
    true,
  );
}
