// Narrow transformations of a partitioned RDD: which of them keep its partitioner.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const placed = sc.parallelize(range(40), 2).map((n) => [n % 9 - 4, n]).partitionBy(new HashPartitioner(3));
inspect(placed.map((row) => row));
inspect(placed.flatMap((row) => [row, row]));
inspect(placed.filter((row) => row[1] > 9));
inspect(placed.collect(([key, n]) => (n % 3 === 0 ? [key, n * 2] : undefined)));
inspect(placed.mapPartitions((rows) => [...rows].slice(2)));
inspect(placed.mapPartitions((rows) => [...rows].slice(2), true));
inspect(placed.mapPartitionsWithIndex((index, rows) => [...rows].map((row) => [row[0], index])));
inspect(placed.mapPartitionsWithIndex((index, rows) => [...rows].map((row) => [row[0], index]), true));
inspect(placed.glom());
inspect(placed.keyBy((row) => row[1] % 2));
inspect(placed.keys());
inspect(placed.values());
inspect(placed.mapValues((n) => n + 1));
inspect(placed.flatMapValues((n) => range(n % 3)));
inspect(placed.distinct());
inspect(placed.distinct(3));
inspect(placed.distinct(2));
inspect(placed.coalesce(2));
inspect(placed.coalesce(5));
inspect(placed.coalesce(5, true));
inspect(placed.repartition(3));
