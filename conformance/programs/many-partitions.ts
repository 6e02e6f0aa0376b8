// Above 200 partitions Spark changes its shuffle writer.
import { HashPartitioner } from "shuffleboard";
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

const summary = <T,>(rdd: RDD<T>) => layout(rdd.mapPartitionsWithIndex((index, part) => (index % 50 === 0 ? [index + ":" + [...part].map(show).join(" ")] : [])).coalesce(1));
const numbers = sc.parallelize(range(1500), 3);
summary(numbers.repartition(200));
summary(numbers.repartition(201));
summary(numbers.map((n) => [n * 11 % 700, n]).partitionBy(new HashPartitioner(210)));
summary(numbers.map((n) => [[n % 40, n % 9], n]).partitionBy(new HashPartitioner(205)));
summary(numbers.map((n) => ["k" + n % 1100, n]).reduceByKey((a, b) => a + b, 203));
