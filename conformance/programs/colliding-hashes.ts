// "Aa" and "BB" have one hash code, and so have all strings of equally many of them.
import { HashPartitioner } from "shuffleboard";
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const checksum = (text: string) => text.split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => rdd.glom().collect().map((part) => part.map(show)).forEach((part) => println(`${part.length} #${checksum(part.join(" "))} ${part.slice(0, 3).join(" ")}`));
const range = (size: number) => [...Array(size).keys()];

const collider = (n: number, blocks: number) => range(blocks).map((bit) => ((n >> bit) % 2 === 0 ? "Aa" : "BB")).join("");
sc.parallelize(["BB", "Aa", "C#", "x", "Aa", "C#", "BB", "BB"], 2).map((key) => [key, 1]).reduceByKey((a, b) => a + b).collect().forEach((pair) => println(pair));
const pairs = sc.parallelize(range(900), 3).map((n) => [collider(n * 29 % 251, 5 + n % 4), n]);
digest(pairs.reduceByKey((a, b) => a + b));
digest(pairs.reduceByKey((a, b) => a + b, 1));
digest(pairs.groupByKey(2).mapValues((group) => group.join("+")));
digest(pairs.partitionBy(new HashPartitioner(2)).reduceByKey((a, b) => a + b));
digest(pairs.keys().distinct(2));
