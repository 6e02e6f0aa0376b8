// LF, CRLF and CR each end a line, even where a split falls between CR and LF.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));

const quoted = (name: string, count: number) => sc.textFile("data/" + name, count).map((line) => "<" + line + ">");
for (const count of [1, 2, 3, 5, 8, 30]) layout(quoted("crlf.txt", count));
for (const count of [1, 3, 4, 30]) layout(quoted("mixed-line-ends.txt", count));
for (const count of [1, 2, 5]) layout(quoted("no-final-newline.txt", count));
