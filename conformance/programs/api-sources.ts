// Every way to make an RDD without a file, with and without a number of slices.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

inspect(sc.parallelize(range(7)));
inspect(sc.makeRDD(range(7)));
inspect(sc.makeRDD(["a", "b"], 5));
inspect(sc.range(0, 10));
inspect(sc.range(3, 50, 7));
inspect(sc.range(20, -11, -4, 3));
inspect(sc.range(5, 5, 1, 3));
inspect(sc.range(0, 10, -1, 2));
inspect(sc.range(0, 2, 1, 5));
inspect(sc.range(5000000000, 5000000007, 2, 3));
attempt(() => sc.range(0, 10, 0));
attempt(() => sc.range(0, 10, 1, 0).count());
const nothing = sc.emptyRDD<number>();
inspect(nothing);
const few = sc.parallelize(range(5), 2);
inspect(sc.union([few, nothing, few.map((n) => n + 10), sc.parallelize(range(2), 3)]));
inspect(sc.union([few]));
inspect(sc.union([nothing, nothing]));
const placed = few.keyBy((n) => n).partitionBy(new HashPartitioner(3));
inspect(sc.union([placed, placed.mapValues((n) => -1 - n), placed]));
inspect(sc.union([placed, few.keyBy((n) => n)]));
inspect(placed.union(sc.emptyRDD<[number, number]>()));
