// Strings hash and sort by UTF-16 code unit, so an emoji sorts before a full-width letter.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));

const words = sc.parallelize(["été", "Zug", "数据", "😀", "ｚ", "ß", "zug", "данные", "été", "𝒳", "Éa", "数据", "10", "9"], 3);
layout(words.map((word) => [word, word.length]).reduceByKey((a, b) => a + b));
layout(words.sortBy((word) => word));
layout(words.distinct(2).sortBy((word) => word, false));
