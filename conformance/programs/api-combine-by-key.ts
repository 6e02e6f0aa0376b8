// Which of combineByKey's three functions run depends on where the combining happens.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const pairs = sc.parallelize(range(1200), 3).map((n) => [n * 7 % 290 - 90, n]);
const start = (n: number) => "<" + n;
const add = (text: string, n: number) => text + "+" + n;
const merge = (a: string, b: string) => a + "|" + b;
inspect(pairs.combineByKey(start, add, merge));
inspect(pairs.combineByKey(start, add, merge, 2));
inspect(pairs.combineByKey(start, add, merge, new HashPartitioner(5)));
inspect(pairs.combineByKey(start, add, merge, new HashPartitioner(2), false));
inspect(pairs.partitionBy(new HashPartitioner(2)).combineByKey(start, add, merge));
inspect(pairs.sortByKey().combineByKey(start, add, merge));
digest(pairs.filter((row) => row[1] < 0).combineByKey(start, add, merge));
