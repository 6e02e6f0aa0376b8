// zipWithIndex starts a job by itself, to count all partitions but the last.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const words = sc.parallelize(range(11), 4).filter((n) => n !== 3).map((n) => "w" + n);
const indexed = words.zipWithIndex();
println(indexed.id());
inspect(indexed);
inspect(words.zipWithUniqueId());
inspect(words.coalesce(1).zipWithIndex());
inspect(sc.parallelize(range(2), 5).zipWithIndex());
inspect(sc.emptyRDD<number>().zipWithIndex());
const counts = words.map((word) => [word, 1]).reduceByKey((a, b) => a + b, 3);
inspect(counts.zipWithIndex());
inspect(counts.zipWithUniqueId());
digest(indexed.map((row) => [row[1], row[0]]).groupByKey(3));
sc.parallelize(range(3), 3).map((n) => { println("computing " + n); return n; }).zipWithIndex().count();
