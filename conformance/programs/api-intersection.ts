// intersection is a cogroup of both sides, so it removes duplicates and always shuffles.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const left = sc.parallelize(range(900), 3).map((n) => n * 7 % 500 - 100);
const right = sc.parallelize(range(600), 2).map((n) => n * 3 % 450);
inspect(left.intersection(right));
inspect(left.intersection(right, 1));
inspect(left.intersection(right, new HashPartitioner(5)));
digest(right.intersection(left));
digest(left.map((n) => "w" + n).intersection(right.map((n) => "w" + n), 2));
const placed = left.keyBy((n) => n % 10).partitionBy(new HashPartitioner(2));
inspect(placed.intersection(placed));
inspect(left.intersection(sc.emptyRDD<number>()));
digest(sc.parallelize(["a", null, "b", null]).intersection(sc.parallelize([null, "b", "c"])));
