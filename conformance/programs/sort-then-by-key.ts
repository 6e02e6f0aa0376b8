// Later operations reuse a range partitioner, and a second sort shuffles all the same.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

const pairs = sc.parallelize(range(18), 3).map((n) => [n * 5 % 7, n]);
const sorted = pairs.sortByKey();
layout(sorted.reduceByKey((a, b) => a + b));
layout(sorted.join(sc.parallelize([[6, "x"], [0, "y"], [9, "z"]], 2)));
layout(sorted.union(pairs.sortByKey()));
layout(sorted.union(pairs.sortByKey(false)));
layout(sorted.sortByKey());
