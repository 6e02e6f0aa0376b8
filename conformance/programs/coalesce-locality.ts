// Shuffle output that already exists has a location, and coalesce then groups by it.
import { HashPartitioner } from "shuffleboard";
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

const computed = (size: number, count: number) => { const keys = sc.parallelize(range(size), 2).map((n) => [n, n]).partitionBy(new HashPartitioner(count)).keys(); keys.count(); return keys; };
const full = computed(12, 12);
for (const count of [1, 2, 3, 5, 12, 15]) layout(full.coalesce(count));
layout(computed(40, 40).coalesce(4));
const partlyEmpty = computed(4, 9);
for (const count of [2, 3, 6]) layout(partlyEmpty.coalesce(count));
layout(full.union(sc.parallelize([100, 101, 102], 3)).coalesce(4));
layout(sc.parallelize(range(20), 2).map((n) => [n, n]).reduceByKey((a, b) => a + b, 6).sortByKey().keys().coalesce(2));
