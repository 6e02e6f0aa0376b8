// Two shuffles of one RDD are two stages; one shuffle reached by two paths is one.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

const pairs = sc.parallelize(range(7), 2).map((n) => [n % 3, n]);
layout(pairs.join(pairs));
const sums = pairs.reduceByKey((a, b) => a + b);
layout(sums.join(sums));
const top = pairs.reduceByKey((a, b) => a * b, 3);
const left = top.map((pair) => pair).reduceByKey((a, b) => a + b, 2);
const right = top.values().keyBy((n) => n % 3).groupByKey(4).flatMapValues((group) => group);
layout(left.join(right));
layout(left.union(right).union(top));
