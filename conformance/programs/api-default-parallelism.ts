// A set spark.default.parallelism decides most shuffles' partitions, but not all.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

const sc = new SparkContext(new SparkConf().setMaster("local[2]").setAppName("defaults").set("spark.default.parallelism", "5"));
const numbers = sc.parallelize(range(40), 3);
const pairs = numbers.keyBy((n) => n % 9);
digest(sc.range(0, 9));
digest(numbers.groupBy((n) => n % 4));
digest(numbers.intersection(numbers));
digest(numbers.subtract(numbers.filter((n) => n > 9)));
digest(pairs.foldByKey(0, (a, b) => a + b));
digest(pairs.aggregateByKey(0, (a, b) => a + b, (a, b) => a + b));
digest(pairs.cogroup(pairs));
digest(pairs.fullOuterJoin(pairs.partitionBy(new HashPartitioner(2))));
digest(pairs.subtractByKey(pairs.filter((row) => row[1] > 36)));
digest(pairs.sortByKey());
say([pairs.countByKey(), numbers.countByValue()]);
println(sc.parallelize(range(40), 12).treeReduce((a, b) => a + b));
digest(sc.wholeTextFiles("data/library").values().map((text) => text.length));
sc.stop();
attempt(() => sc.range(0, 9));
attempt(() => sc.emptyRDD<number>());
attempt(() => sc.wholeTextFiles("data/library"));
attempt(() => sc.objectFile<number>("data/library"));
attempt(() => numbers.zipWithIndex());
