// distinct shuffles, unless the parent has a partitioner and keeps its number of partitions.
import { HashPartitioner } from "shuffleboard";
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const checksum = (text: string) => text.split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => rdd.glom().collect().map((part) => part.map(show)).forEach((part) => println(`${part.length} #${checksum(part.join(" "))} ${part.slice(0, 3).join(" ")}`));
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(3000), 4).map((n) => n * n % 997);
digest(numbers.distinct());
digest(numbers.distinct(3));
const placed = numbers.map((n) => [n % 50, n % 7]).partitionBy(new HashPartitioner(3));
digest(placed.distinct());
digest(placed.distinct(2));
println(placed.distinct().toDebugString());
