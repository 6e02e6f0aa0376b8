// wholeTextFiles packs whole files into partitions until each has its share of the bytes.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };

const brief = (files: RDD<[string, string]>) => println(show(files.glom().collect().map((part) => part.map((file) => file[0].split("/").at(-1) + " " + checksum(file[1])))));
const library = sc.wholeTextFiles("data/library");
println(library.toDebugString());
brief(library);
[0, 1, 3, 4, 20].forEach((count) => brief(sc.wholeTextFiles("data/library", count)));
brief(sc.wholeTextFiles("data/years/*", 2));
brief(sc.wholeTextFiles("data/orchard.txt,data/bom.txt,data/crlf.txt,data/latin-1.txt", 3));
brief(sc.wholeTextFiles("data/empty.txt"));
println(library.keys().first().startsWith("file:/"));
attempt(() => brief(sc.wholeTextFiles("data/years")));
attempt(() => brief(sc.wholeTextFiles("data/absent")));
