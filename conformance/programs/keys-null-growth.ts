// The null key has no slot, yet counts towards the size at which a hash map grows.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const checksum = (text: string) => text.split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => rdd.glom().collect().map((part) => part.map(show)).forEach((part) => println(`${part.length} #${checksum(part.join(" "))} ${part.slice(0, 3).join(" ")}`));
const range = (size: number) => [...Array(size).keys()];

const keyed = (size: number) => sc.parallelize(range(size), 1).map((n) => [n === 20 ? null : "k" + n, n]);
for (const size of [44, 45, 46, 89, 90]) digest(keyed(size).reduceByKey((a, b) => a + b));
for (const size of [44, 45]) digest(keyed(size).groupByKey().flatMapValues((group) => group));
