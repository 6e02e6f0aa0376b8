// Sequence and object files, saved and read back.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

const pairs = sc.parallelize(range(200), 3).map((n) => ["k" + n % 70, n - 50]);
pairs.saveAsSequenceFile("out/pairs");
inspect(sc.sequenceFile<string, number>("out/pairs"));
inspect(sc.sequenceFile<string, number>("out/pairs", 7));
digest(sc.sequenceFile<string, number>("out/pairs/part-00001", 1).reduceByKey((a, b) => a + b));
sc.parallelize([[5000000000n, true], [-1n, false]], 3).saveAsSequenceFile("out/flags");
digest(sc.sequenceFile<bigint, boolean>("out/flags"));
attempt(() => pairs.saveAsSequenceFile("out/pairs"));
pairs.map((row) => [row, [row[1], 1]]).saveAsObjectFile("out/objects");
inspect(sc.objectFile<[[string, number], number[]]>("out/objects"));
inspect(sc.objectFile<[[string, number], number[]]>("out/objects", 1));
sc.parallelize(range(1), 2).saveAsObjectFile("out/one");
digest(sc.objectFile<number>("out/one", 1));
attempt(() => pairs.saveAsObjectFile("out/objects"));
attempt(() => sc.objectFile<number>("out/absent").count());
attempt(() => sc.sequenceFile<number, number>("data/harbour.txt", 1).count());
println(pairs.map((row) => row).id());
