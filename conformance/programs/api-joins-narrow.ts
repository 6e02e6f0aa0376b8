// A side that is already placed as the join wants it is not shuffled.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const left = sc.parallelize(range(300), 3).map((n) => ["k" + n * 7 % 220, n]);
const right = sc.parallelize(range(200), 2).map((n) => ["k" + n * 3 % 260, n + 1]);
const placedLeft = left.partitionBy(new HashPartitioner(2));
const placedRight = right.reduceByKey((a, b) => a + b, 2);
inspect(placedLeft.leftOuterJoin(placedRight));
inspect(placedLeft.rightOuterJoin(right));
inspect(left.fullOuterJoin(placedRight));
inspect(placedLeft.fullOuterJoin(placedRight, 3));
inspect(placedLeft.map((row) => row).join(placedRight.mapValues((n) => n)));
const sorted = left.sortByKey();
inspect(sorted.leftOuterJoin(placedRight));
inspect(sorted.fullOuterJoin(sorted.filter((row) => row[1] > 100)));
inspect(left.leftOuterJoin(sc.emptyRDD<[string, number]>()));
const withNull = sc.parallelize([[null, 1], ["k1", 2], [null, 3]]);
digest(withNull.fullOuterJoin(withNull.union(right), 3));
