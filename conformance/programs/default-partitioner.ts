// An existing partitioner is reused unless it has a tenth of the largest parent's partitions, or fewer.
import { HashPartitioner } from "shuffleboard";
const range = (size: number) => [...Array(size).keys()];

const spread = (slices: number) => sc.parallelize(range(40), slices).map((n) => [n, n]);
const placed = spread(4).partitionBy(new HashPartitioner(2));
for (const slices of [1, 3, 19, 20, 21, 30]) println(placed.join(spread(slices)).getNumPartitions());
for (const slices of [29, 30, 31]) println(spread(slices).join(placed.partitionBy(new HashPartitioner(3))).getNumPartitions());
println(spread(3).join(spread(7)).getNumPartitions());
println(placed.groupByKey().getNumPartitions());
println(placed.join(spread(21)).count());
