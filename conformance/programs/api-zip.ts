// zip and zipPartitions pair partitions by index.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(10), 3);
const words = numbers.map((n) => "w" + n);
const placed = numbers.keyBy((n) => n % 4).partitionBy(new HashPartitioner(3));
inspect(numbers.zip(words));
inspect(placed.zip(placed.values()));
inspect(placed.zipPartitions(words, (a, b) => [[[...a].length, [...b].length]]));
inspect(placed.zipPartitions(words, true, (a, b) => a));
inspect(numbers.zipPartitions(placed, true, (a, b) => b));
inspect(placed.zipPartitions(words, numbers, (a, b, c) => [[[...a], [...b], [...c]]]));
inspect(placed.zipPartitions(placed, placed, true, (a, b, c) => [...a, ...c]));
inspect(numbers.zipPartitions(words, placed, words, (a, b, c, d) => [[[...a], [...b], [...c], [...d]]]));
inspect(placed.zipPartitions(numbers, words, placed, true, (a, b, c, d) => [...d, ...a]));
const uneven = numbers.zip(sc.parallelize(range(10), 2));
println(uneven.id());
attempt(() => uneven.count());
attempt(() => numbers.zipPartitions(words, sc.parallelize(range(3), 4), (a, b, c) => a).count());
attempt(() => numbers.zip(sc.parallelize(range(11), 3)).count());
attempt(() => numbers.zip(sc.parallelize(range(9), 3)).count());
say(numbers.zip(sc.parallelize(range(9), 3)).take(2));
