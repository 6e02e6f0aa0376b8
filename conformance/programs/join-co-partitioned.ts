// A side that already has the join's partitioner is not shuffled again.
import { HashPartitioner } from "shuffleboard";
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

const plain = sc.parallelize(range(8), 2).map((n) => [n % 6, n]);
const left = plain.partitionBy(new HashPartitioner(3));
const right = plain.reduceByKey((a, b) => a + b, 3);
layout(left.join(right));
layout(left.join(plain));
layout(left.mapValues((n) => n + 1).filter((pair) => true).join(right));
layout(left.map((pair) => pair).join(right));
layout(left.join(right, 2));
layout(left.join(plain.groupByKey(4).flatMapValues((group) => group)));
