// A Long hashes one way as a key, and another way as a field of a tuple.
import { HashPartitioner } from "shuffleboard";
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));

const longs = sc.parallelize([1n, -1n, 0n, -2n, 4294967296n, 4294967297n, -5000000000n, 9007199254740993n, -9223372036854775808n, 7n, -1n], 2);
layout(longs.map((key) => [key, 1]).partitionBy(new HashPartitioner(5)));
layout(longs.map((key) => [key, 1]).reduceByKey((a, b) => a + b, 3));
layout(longs.map((key) => [[key, "x"], 1]).reduceByKey((a, b) => a + b, 3));
layout(longs.sortBy((key) => key, false, 3));
