// groupByKey does not combine on the map side: keys and values arrive as they were written.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const checksum = (text: string) => text.split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => rdd.glom().collect().map((part) => part.map(show)).forEach((part) => println(`${part.length} #${checksum(part.join(" "))} ${part.slice(0, 3).join(" ")}`));
const range = (size: number) => [...Array(size).keys()];

const pairs = sc.parallelize(range(5000), 3).map((n) => [n * 911 % 1201 - 600, n]);
digest(pairs.groupByKey().mapValues((group) => group.join("+")));
digest(pairs.groupByKey(1).mapValues((group) => group.join("+")));
digest(pairs.groupByKey(5).flatMapValues((group) => group));
