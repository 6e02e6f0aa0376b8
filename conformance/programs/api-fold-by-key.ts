// The zero value is used once for each key in each map task, and not when merging.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const mix = (a: number, b: number) => (a * 31 + b) % 9973;
const range = (size: number) => [...Array(size).keys()];

const pairs = sc.parallelize(range(1500), 3).map((n) => ["k" + n * 7 % 310, n]);
inspect(pairs.reduceByKey((a, b) => mix(a, b)));
inspect(pairs.reduceByKey((a, b) => mix(a, b), 2));
inspect(pairs.reduceByKey(new HashPartitioner(5), (a, b) => mix(a, b)));
inspect(pairs.foldByKey(100, (a, b) => mix(a, b)));
inspect(pairs.foldByKey(100, (a, b) => mix(a, b), 2));
inspect(pairs.foldByKey(100, (a, b) => mix(a, b), new HashPartitioner(5)));
inspect(pairs.aggregateByKey("z", (text, n) => text + n, (a, b) => a + "|" + b));
inspect(pairs.aggregateByKey([0, 0], (sum, n) => [sum[0] + n, sum[1] + 1], (a, b) => [a[0] + b[0], a[1] + b[1]], 2));
inspect(pairs.aggregateByKey("z", (text, n) => text + n, (a, b) => a + "|" + b, new HashPartitioner(5)));
const placed = pairs.partitionBy(new HashPartitioner(2));
inspect(placed.foldByKey(100, (a, b) => a + b));
inspect(placed.aggregateByKey("z", (text, n) => text + n, (a, b) => "never"));
// Each key gets a copy of a zero that can be changed.
digest(pairs.aggregateByKey([-1] as number[], (all, n) => (all.push(n), all), (a, b) => (a.push(...b), a)));
