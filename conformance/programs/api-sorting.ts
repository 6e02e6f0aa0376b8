// Every form of sort, on enough keys that the range partitioner has to sample them.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

const pairs = sc.parallelize(range(1500), 3).map((n) => [n * 7919 % 1009 - 300, n]);
inspect(pairs.sortByKey());
inspect(pairs.sortByKey(false));
inspect(pairs.sortByKey(true, 5));
inspect(pairs.sortByKey(false, 1));
inspect(pairs.sortBy((row) => "s" + row[0]));
inspect(pairs.sortBy((row) => [row[0] % 5, row[1] % 2 === 0], false));
inspect(pairs.sortBy((row) => row[1] % 3, true, 7));
inspect(pairs.repartitionAndSortWithinPartitions(new HashPartitioner(2)));
inspect(pairs.repartitionAndSortWithinPartitions(new RangePartitioner(4, pairs, false)));
inspect(pairs.partitionBy(new HashPartitioner(2)).repartitionAndSortWithinPartitions(new HashPartitioner(2)));
inspect(sc.emptyRDD<[number, number]>().sortByKey());
attempt(() => pairs.sortByKey(true, -1));
try { sc.parallelize(["a", null, "b"] as string[], 1).sortBy((word) => word).count(); } catch (error) { println(String(error).includes("NullPointerException")); };
