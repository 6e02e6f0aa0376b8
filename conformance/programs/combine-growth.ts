// Enough keys that the hash maps on both sides of a shuffle grow several times.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const checksum = (text: string) => text.split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => rdd.glom().collect().map((part) => part.map(show)).forEach((part) => println(`${part.length} #${checksum(part.join(" "))} ${part.slice(0, 3).join(" ")}`));
const range = (size: number) => [...Array(size).keys()];

for (const size of [44, 45, 46, 90, 700]) digest(sc.parallelize(range(size), 1).map((n) => [n * 7, 1]).reduceByKey((a, b) => a + b));
const words = sc.parallelize(range(9000), 4).map((n) => ["w" + n * 37 % 2503, n % 10]);
digest(words.reduceByKey((a, b) => a + b));
digest(words.reduceByKey((a, b) => a + b, 1));
digest(words.reduceByKey((a, b) => (a * 3 + b) % 1009, 7));
