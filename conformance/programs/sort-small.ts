// With few elements the sample is the whole data; few distinct keys give few partitions.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));

const marks = sc.parallelize([[3, "a"], [1, "b"], [3, "c"], [2, "d"], [1, "e"], [5, "f"], [3, "g"], [4, "h"], [2, "i"]], 3);
for (const count of [1, 2, 3, 4, 20]) layout(marks.sortByKey(true, count));
for (const count of [1, 2, 3, 20]) layout(marks.sortByKey(false, count));
layout(marks.values().sortBy((name) => 0));
layout(sc.parallelize([2, 1], 6).sortBy((n) => n));
