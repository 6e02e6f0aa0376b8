// Under a range partitioner, filterByRange computes only the partitions that can hold the range.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const pairs = sc.parallelize(range(800), 3).map((n) => [n * 7919 % 503, n]);
const ascending = pairs.sortByKey(true, 5);
inspect(ascending.filterByRange(120, 260));
digest(ascending.filterByRange(7, 7));
digest(ascending.filterByRange(400, 100));
digest(ascending.filterByRange(-50, 9000));
inspect(pairs.sortByKey(false, 5).filterByRange(120, 260));
inspect(pairs.filterByRange(120, 260));
inspect(pairs.partitionBy(new HashPartitioner(2)).filterByRange(120, 260));
inspect(pairs.map((row) => ["k" + row[0], 1]).sortByKey().mapValues((n) => n + 1).filterByRange("k3", "k35"));
