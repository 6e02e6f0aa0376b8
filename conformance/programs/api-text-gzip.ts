// A gzip file is never split, though its size counts towards the size of the others' splits.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };

inspect(sc.textFile("data/packed/tides.txt.gz", 4));
digest(sc.textFile("data/packed/two-members.txt.gz"));
digest(sc.textFile("data/packed/nothing.txt.gz"));
digest(sc.textFile("data/packed", 6));
digest(sc.textFile("data/packed/tides.txt.gz,data/harbour.txt", 8));
say(sc.wholeTextFiles("data/packed", 1).values().map((text) => text.length).collect());
attempt(() => sc.textFile("data/not-packed.gz").count());
