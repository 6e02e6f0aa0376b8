// A path may be a folder, a glob or a comma list. Names that start with _ or . are skipped.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };

inspect(sc.textFile("data/library"));
digest(sc.textFile("data/library/", 7));
digest(sc.textFile("data/library", 1));
inspect(sc.textFile("data/library/*.txt", 3));
digest(sc.textFile("data/library/?e*"));
digest(sc.textFile("data/library/[a-c]*"));
digest(sc.textFile("data/library/[^a-c]*"));
digest(sc.textFile("data/library/{cedar,alder}.txt"));
digest(sc.textFile("data/lib*"));
digest(sc.textFile("data/years/*/*.log"));
digest(sc.textFile("data/years/20*"));
inspect(sc.textFile("data/orchard.txt,data/library,data/harbour.txt,data/orchard.txt", 4));
digest(sc.textFile("./data/years/../orchard.txt"));
attempt(() => digest(sc.textFile("data/years")));
attempt(() => digest(sc.textFile("data/library/_notes.txt")));
attempt(() => digest(sc.textFile("data/library/*.csv")));
attempt(() => digest(sc.textFile("data/orchard.txt,data/absent.txt")));
attempt(() => digest(sc.textFile("data/absent.txt,data/missing.txt")));
attempt(() => digest(sc.textFile("")));
