// cartesian is narrow, and computes its right side again for each element on the left.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const left = sc.parallelize(range(7), 3);
const right = sc.parallelize(["a", "b", "c"], 2);
inspect(left.cartesian(right));
inspect(left.cartesian(left));
inspect(left.cartesian(right.distinct()));
inspect(left.repartition(2).cartesian(right));
inspect(left.cartesian(sc.emptyRDD<number>()));
digest(sc.parallelize(range(1), 3).cartesian(right.distinct()));
say(left.cartesian(right).take(4));
println(sc.parallelize(range(2), 1).cartesian(sc.parallelize(range(2), 1).map((n) => { println("right " + n); return n; })).count());
