// Tuples are equal, hashed and ordered by value, however deeply they nest.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const checksum = (text: string) => text.split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => rdd.glom().collect().map((part) => part.map(show)).forEach((part) => println(`${part.length} #${checksum(part.join(" "))} ${part.slice(0, 3).join(" ")}`));
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(600), 3);
digest(numbers.map((n) => [[n % 13 - 6, n % 7], n]).reduceByKey((a, b) => a + b));
digest(numbers.map((n) => [["s" + n % 5, n % 11, n % 3 > 0], 1]).reduceByKey((a, b) => a + b, 4));
digest(numbers.map((n) => [[[n % 4, "a"], ["b" + n % 9, [n % 5, -1]]], 1]).reduceByKey((a, b) => a + b, 2));
digest(numbers.map((n) => [n % 4 === 0 ? null : "s", n % 30]).distinct());
digest(numbers.map((n) => [["s" + n % 12, [n % 5, 3 - n % 7]], n]).sortByKey());
