// Reads what write.scala saved. Splits of the long file begin at its sync markers.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));

digest(sc.sequenceFile<number, string>("int-string").mapValues((text) => text.length + text.substring(9)));
digest(sc.sequenceFile<string, bigint>("string-long", 5));
digest(sc.sequenceFile<bigint, number>("long-double"));
digest(sc.sequenceFile<number, boolean>("double-boolean"));
digest(sc.sequenceFile<boolean, number>("boolean-int"));
digest(sc.textFile("text", 5));
[1, 4, 6, 13].forEach((splits) => digest(sc.sequenceFile<number, string>("long-file", splits).mapValues((text) => text.length)));
