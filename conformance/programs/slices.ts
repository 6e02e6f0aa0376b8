// parallelize cuts a collection into even slices, and keeps the empty ones.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

for (const slices of [1, 3, 4, 7, 10, 13]) layout(sc.parallelize(range(10), slices));
layout(sc.makeRDD(["a", "b", "c"]));
layout(sc.makeRDD(["only"], 5));
layout(sc.parallelize(range(0), 3));
