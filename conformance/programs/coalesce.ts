// Without locations, coalesce merges neighbours, and never adds partitions.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(14), 7);
for (const count of [1, 2, 3, 5, 7, 9]) layout(numbers.coalesce(count));
layout(numbers.coalesce(4).coalesce(3));
layout(numbers.union(numbers).coalesce(3));
layout(numbers.map((n) => [n, 1]).reduceByKey((a, b) => a + b).keys().coalesce(3));
layout(sc.textFile("data/harbour.txt", 6).map((line) => line.length).coalesce(4));
