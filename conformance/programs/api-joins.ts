// The four joins with each way to place their result.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const left = sc.parallelize(range(500), 3).map((n) => [n * 7 % 320 - 60, n]);
const right = sc.parallelize(range(300), 2).map((n) => [n * 3 % 400, "r" + n]);
inspect(left.join(right));
inspect(left.join(right, 2));
inspect(left.join(right, new HashPartitioner(5)));
inspect(left.leftOuterJoin(right));
inspect(left.leftOuterJoin(right, 2));
inspect(left.leftOuterJoin(right, new HashPartitioner(5)));
inspect(left.rightOuterJoin(right));
inspect(left.rightOuterJoin(right, 2));
inspect(left.rightOuterJoin(right, new HashPartitioner(5)));
inspect(left.fullOuterJoin(right));
inspect(left.fullOuterJoin(right, 2));
inspect(left.fullOuterJoin(right, new HashPartitioner(5)));
