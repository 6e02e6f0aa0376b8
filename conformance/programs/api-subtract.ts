// subtract keeps the left side in a java.util.HashMap, which grows at 13, 25, 49 and 97 keys.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const left = sc.parallelize(range(900), 3).map((n) => n * 37 % 700 - 200);
const right = sc.parallelize(range(150), 2).map((n) => n * 3);
inspect(left.subtract(right));
inspect(left.subtract(right, 2));
inspect(left.subtract(right, new HashPartitioner(7)));
[12, 13, 24, 25, 48, 49].forEach((size) => digest(sc.parallelize(range(size), 2).map((n) => "w" + n * 11).subtract(sc.parallelize(["w0", "x"]), 1)));
digest(sc.parallelize(["a", null, "b", null, "a"]).subtract(sc.parallelize(["b"])));
const pairs = left.keyBy((n) => "k" + n % 130);
const others = right.keyBy((n) => "k" + n % 40);
inspect(pairs.subtractByKey(others));
inspect(pairs.subtractByKey(others, 2));
inspect(pairs.subtractByKey(others, new HashPartitioner(5)));
const placed = pairs.partitionBy(new HashPartitioner(2));
inspect(placed.subtractByKey(others));
inspect(placed.subtractByKey(others.partitionBy(new HashPartitioner(2))));
inspect(placed.subtract(others));
inspect(placed.subtract(others, 2));
inspect(placed.subtract(others, 3));
