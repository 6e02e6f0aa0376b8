// An empty file has no partitions, and a job over none has no stage.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));

const nothing = sc.textFile("data/empty.txt");
println(nothing.getNumPartitions());
println(nothing.count());
println(nothing.take(1).length);
layout(nothing.map((line) => [line, 1]).reduceByKey((a, b) => a + b));
layout(nothing.map((line) => [line, 1]).reduceByKey((a, b) => a + b, 2));
layout(nothing.repartition(3));
layout(nothing.coalesce(2));
layout(nothing.sortBy((line) => line));
const both = nothing.union(sc.parallelize(["a", "b"]));
layout(both);
println(both.toDebugString());
