// A negative hash wraps into range; a null key goes to partition 0 and comes out first.
import { HashPartitioner } from "shuffleboard";
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));

const numbers = sc.parallelize([-1, 5, -7, 0, 2147483647, -2147483648, -3, 3, -1, 64, -64], 2).map((n) => [n, 1]);
layout(numbers.partitionBy(new HashPartitioner(3)));
layout(numbers.reduceByKey((a, b) => a + b, 4));
layout(numbers.sortByKey());
const names = sc.parallelize(["c", null, "", "f", null, "a", "c"], 2).map((name) => [name, 1]);
layout(names.partitionBy(new HashPartitioner(3)));
layout(names.reduceByKey((a, b) => a + b, 3));
layout(names.join(names, 1));
layout(names.keys().distinct());
