// A java.util.HashMap grows early, then turns a bucket into a tree, when nine keys share it.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const range = (size: number) => [...Array(size).keys()];

const nothing = sc.parallelize([-1], 1);
[8, 9, 10, 11, 12, 40, 120].forEach((size) => digest(sc.parallelize(range(size), 1).map((n) => n * 37 % 127 * 256).subtract(nothing)));
const crowded = sc.parallelize(range(200), 1).map((n) => n * 91 % 211 * 64);
digest(crowded.subtract(nothing));
digest(crowded.subtract(sc.parallelize(range(70), 1).map((n) => n * 192)));
digest(crowded.subtract(crowded.filter((n) => n % 13 > 0)));
say(crowded.keyBy((n) => n).reduceByKeyLocally((a, b) => a + b));
const halves = ["Aa", "BB"];
const alike = sc.parallelize(halves.flatMap((a) => halves.flatMap((b) => halves.flatMap((c) => halves.map((d) => d + b + a + c)))), 1);
digest(alike.subtract(sc.parallelize(["AaBBAaBB"], 1)));
say(alike.countByValue());
say(alike.keyBy((word) => word).collectAsMap());
