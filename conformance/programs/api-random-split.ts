// randomSplit and sampleByKey seed each partition with the seed plus its index.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(400), 3);
numbers.randomSplit([0.7, 0.3], 42).forEach((part) => inspect(part));
numbers.randomSplit([2, 0, 5, 1], -8).forEach((part) => digest(part));
println(numbers.randomSplit([1])[0].count());
const pairs = numbers.keyBy((n) => "k" + n % 4);
inspect(pairs.partitionBy(new HashPartitioner(2)).randomSplit([1, 1], 5)[1]);
const fractions = new Map([["k0", 0.1], ["k1", 0.6], ["k2", 0.05], ["k3", 0.6]]);
inspect(pairs.sampleByKey(false, fractions, 3));
inspect(pairs.sampleByKey(true, fractions, 3));
inspect(pairs.partitionBy(new HashPartitioner(3)).sampleByKey(true, new Map([["k0", 2.5], ["k1", 1], ["k2", 0.3], ["k3", 41]]), -77));
const tuples = numbers.keyBy((n) => [n % 2, "t"]);
digest(tuples.sampleByKey(false, new Map<[number, string], number>([[[0, "t"], 0.2], [[1, "t"], 1]]), 9));
attempt(() => pairs.sampleByKey(false, new Map([["k0", 0.5]]), 1).count());
attempt(() => pairs.filter((row) => row[0] === "k0").sampleByKey(false, new Map([["k0", 0]]), 1).count());
attempt(() => pairs.filter((row) => row[0] === "k0").sampleByKey(true, new Map([["k0", 0]]), 1).count());
attempt(() => pairs.sampleByKey(false, new Map([["k0", -0.5]]), 1));
attempt(() => numbers.randomSplit([1, -1], 1));
attempt(() => numbers.randomSplit([0, 0], 1));
