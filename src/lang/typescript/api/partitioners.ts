import { rangePartitioner } from "../../../engine/operations/sorting";
import { HashPartitioner } from "../../../engine/partitioner/partitioner";
import { RangePartitioner } from "../../../engine/partitioner/range-partitioner";
import { Arguments } from "./arguments";

// The engine's classes themselves, so that `instanceof` holds, behind Spark's constructors.

export const HASH_PARTITIONER = new Proxy(HashPartitioner, {
  construct: (target, values, subclass) =>
    Reflect.construct(
      target,
      [new Arguments("HashPartitioner", values).int()],
      subclass,
    ) as object,
});

export const RANGE_PARTITIONER = new Proxy(RangePartitioner, {
  construct(_target, values) {
    const given = new Arguments("RangePartitioner", values);
    const [partitions, rdd] = [given.count(), given.rdd()];
    return rdd.context.withCall(given.method, () =>
      rangePartitioner(
        rdd,
        partitions,
        given.optional("flag"),
        undefined,
        given.optional("int"),
      ),
    );
  },
});
