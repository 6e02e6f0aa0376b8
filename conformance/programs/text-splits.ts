// A file is cut by bytes; a line belongs to the split in which it starts, or at whose end it starts.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));

for (const count of [1, 2, 3, 5, 7, 11]) layout(sc.textFile("data/harbour.txt", count).map((line) => line.length));
for (const count of [2, 3, 4, 6, 7, 13, 50]) layout(sc.textFile("data/four-byte-lines.txt", count));
layout(sc.textFile("data/four-byte-lines.txt", 0));
