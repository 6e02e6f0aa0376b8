// A union appends partitions, unless its parents have equal partitioners.
import { HashPartitioner } from "shuffleboard";
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

const low = sc.parallelize(range(5), 2).map((n) => [n, "low"]);
const high = sc.parallelize(range(4), 3).map((n) => [n + 3, "high"]);
layout(low.union(high).union(low));
const both = low.partitionBy(new HashPartitioner(2)).union(high.partitionBy(new HashPartitioner(2)));
layout(both);
layout(both.reduceByKey((a, b) => a + b));
layout(both.union(high.partitionBy(new HashPartitioner(3))));
layout(low.union(high).reduceByKey((a, b) => a + b));
println(both.union(both).toDebugString());
