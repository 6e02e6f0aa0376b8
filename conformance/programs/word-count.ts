// The classic, with the order in which the counts come back.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));

const words = sc.textFile("data/harbour.txt").flatMap((line) => line.split(" ")).filter((word) => word.length > 0);
const counts = words.map((word) => [word, 1]).reduceByKey((a, b) => a + b);
layout(counts);
counts.sortBy((pair) => pair[1], false).take(6).forEach((pair) => println(pair));
println(counts.toDebugString());
