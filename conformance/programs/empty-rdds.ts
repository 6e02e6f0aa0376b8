// Operations on no elements still have partitions, stages and tasks.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

const some = sc.parallelize(range(4), 2).map((n) => [n, n]);
const none = sc.parallelize(range(0), 3).map((n) => [n, n]);
println(none.count());
layout(none.reduceByKey((a, b) => a + b));
layout(none.repartition(2));
layout(none.coalesce(2));
layout(none.union(some));
layout(some.join(none));
layout(none.sortByKey());
println(none.take(2).length);
