// A leading byte order mark is dropped, splits may fall inside a character, and bad bytes are replaced.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));

for (const count of [1, 2, 5, 9, 60]) layout(sc.textFile("data/bom.txt", count).map((line) => [line, line.length]));
layout(sc.textFile("data/latin-1.txt").map((line) => [line, line.length]));
