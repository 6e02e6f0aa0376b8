// Partitions larger than the reservoir are sampled, with seeds made from RDD ids.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const checksum = (text: string) => text.split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => rdd.glom().collect().map((part) => part.map(show)).forEach((part) => println(`${part.length} #${checksum(part.join(" "))} ${part.slice(0, 3).join(" ")}`));
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(6000), 4).map((n) => n * 7919 % 10007);
digest(numbers.sortBy((n) => n));
digest(numbers.sortBy((n) => n));
digest(numbers.sortBy((n) => n % 100, false, 3));
digest(numbers.keyBy((n) => "k" + n).sortByKey(true, 7));
println(numbers.sortBy((n) => n, true, 150).glom().map((part) => part.length).collect().join(" "));
