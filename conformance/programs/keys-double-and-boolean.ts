// In a tuple, a Double that a Float can hold hashes as that Float.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));

const doubles = sc.parallelize([0.5, -0.5, 0.1, 2.75, -1234.567, 3.14159, 0.1, 0.001, 99999.5, 1.5], 3);
layout(doubles.map((key) => [key, 1]).reduceByKey((a, b) => a + b, 4));
layout(doubles.map((key) => [[key, 1], 1]).reduceByKey((a, b) => a + b, 4));
layout(doubles.sortBy((key) => key));
const signs = doubles.keyBy((key) => key > 0);
for (const count of [1, 2, 4, 5]) layout(signs.groupByKey(count).mapValues((group) => group.join("+")));
layout(signs.sortByKey());
layout(doubles.map((key) => [key > 0, key > 1]).distinct(3));
