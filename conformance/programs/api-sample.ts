// Seeded samples. Spark changes its algorithm at a fraction of 0.4, and again at a mean of 40.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(500), 3);
inspect(numbers.sample(false, 0.1, 42));
inspect(numbers.sample(true, 0.1, 42));
[0, 0.01, 0.4, 0.41, 0.9, 1].forEach((fraction) => digest(numbers.sample(false, fraction, 7)));
[0, 0.01, 0.4, 0.41, 1, 3.5].forEach((fraction) => digest(numbers.sample(true, fraction, 7)));
[39.5, 40, 75.25, 300].forEach((fraction) => digest(sc.parallelize(range(24), 2).sample(true, fraction, 11)));
digest(numbers.sample(false, 0.5, -3));
digest(numbers.sample(true, 0.5, 9007199254740993n));
digest(numbers.sample(false, 0.2, -9223372036854775807n));
inspect(numbers.keyBy((n) => n % 7).partitionBy(new HashPartitioner(2)).sample(false, 0.3, 1));
digest(sc.parallelize(range(2), 5).sample(true, 2, 1));
println(numbers.sample(false, 1).count());
attempt(() => numbers.sample(false, -1, 1));
attempt(() => numbers.sample(true, -0.5, 1));
attempt(() => numbers.sample(false, 1.5, 1));
