// Each partition deals its elements round robin, from a start seeded by its index.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(14), 3);
for (const count of [1, 2, 3, 4, 7, 16]) layout(numbers.repartition(count));
layout(numbers.coalesce(5, true));
layout(numbers.repartition(4).repartition(3));
layout(sc.parallelize(range(8), 8).repartition(8));
