// parallelism: 5
// The default decides how sources are sliced; shuffles follow their parents instead.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(12));
layout(numbers);
layout(sc.parallelize(range(12), 3).map((n) => [n % 4, n]).reduceByKey((a, b) => a + b));
layout(numbers.map((n) => n % 7).distinct());
layout(sc.parallelize(range(6), 2).sortBy((n) => 9 - n));
println(sc.textFile("data/harbour.txt").getNumPartitions());
