// Narrow operations keep each element in its partition and add no stage.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));

const phrases = sc.parallelize(["red fox", "owl", "old grey heron", "elk", "shy doe"], 3);
const words = phrases.flatMap((phrase) => phrase.split(" "));
layout(words);
layout(words.filter((word) => word.length > 3));
const byLength = words.keyBy((word) => word.length);
layout(byLength.mapValues((word) => word.toUpperCase()));
layout(byLength.flatMapValues((word) => word.split("o").filter((piece) => piece !== "")));
layout(byLength.keys().union(byLength.values().map((word) => word.indexOf("e"))));
layout(words.mapPartitions((part) => [[...part].length]));
layout(words.mapPartitionsWithIndex((index, part) => [...part].reverse().map((word) => [index, word])));
