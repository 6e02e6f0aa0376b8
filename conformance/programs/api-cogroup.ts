// cogroup and groupWith of two, three and four RDDs.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const a = sc.parallelize(range(400), 3).map((n) => [n * 7 % 300, n]);
const b = sc.parallelize(range(150), 2).map((n) => [n * 3 % 350, "b" + n]);
const c = sc.parallelize(range(60), 1).map((n) => [10 - n, n > 5]);
const d = sc.parallelize(range(3), 4).map((n) => [n, [n, n]]);
inspect(a.cogroup(b));
inspect(a.cogroup(b, 2));
inspect(a.cogroup(b, new HashPartitioner(5)));
inspect(a.cogroup(b, c));
inspect(a.cogroup(b, c, 2));
inspect(a.cogroup(b, c, new HashPartitioner(5)));
inspect(a.cogroup(b, c, d));
inspect(a.cogroup(b, c, d, 2));
inspect(a.cogroup(b, c, d, new HashPartitioner(5)));
inspect(a.groupWith(a));
inspect(a.groupWith(b.partitionBy(new HashPartitioner(2)), c));
inspect(d.groupWith(c, b, a));
