// groupBy and groupByKey move every record, and keep the order of arrival in a group.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(1200), 3);
inspect(numbers.groupBy((n) => "g" + n * 7 % 320));
inspect(numbers.groupBy((n) => n % 200 - 100, 2));
inspect(numbers.groupBy((n) => [n % 3, n % 50 > 9], new HashPartitioner(5)));
const pairs = numbers.keyBy((n) => n * 11 % 290);
inspect(pairs.groupByKey());
inspect(pairs.groupByKey(5));
inspect(pairs.groupByKey(new HashPartitioner(2)));
inspect(pairs.groupByKey(new RangePartitioner(3, pairs)));
const placed = pairs.partitionBy(new HashPartitioner(2));
inspect(placed.groupByKey());
inspect(placed.groupByKey(3));
inspect(placed.groupBy((row) => row[0]));
println(placed.partitionBy(new HashPartitioner(2)).id() === placed.id());
