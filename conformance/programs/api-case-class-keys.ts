// A case class is equal and hashed by its name and fields, in every kind of map.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const mix = (a: number, b: number) => (a * 31 + b) % 9973;
const range = (size: number) => [...Array(size).keys()];

class Cell extends Serializable { constructor(readonly row: number, readonly column: string) { super(); } toString() { return `Cell(${this.row},${this.column})`; } }
const cells = sc.parallelize(range(900), 3).keyBy((n) => new Cell(n % 23 - 11, "c" + n % 13));
const some = cells.filter((row) => row[1] % 4 === 0);
digest(cells.reduceByKey((a, b) => mix(a, b), 2));
digest(cells.groupByKey());
digest(cells.keys().distinct());
digest(cells.leftOuterJoin(some));
digest(cells.subtractByKey(some, 1));
digest(cells.keys().intersection(some.keys()));
say(cells.countByKey());
say(cells.collectAsMap());
say(cells.reduceByKeyLocally((a, b) => a + b));
say(cells.partitionBy(new HashPartitioner(5)).lookup(new Cell(-11, "c0")));
