// A partition with far more than its share is sampled again, in a second job.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const checksum = (text: string) => text.split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => rdd.glom().collect().map((part) => part.map(show)).forEach((part) => println(`${part.length} #${checksum(part.join(" "))} ${part.slice(0, 3).join(" ")}`));
const range = (size: number) => [...Array(size).keys()];

const skewed = sc.parallelize(range(16000), 8).filter((n) => (n >= 4000 && n < 6000) || n % 200 === 0).map((n) => [n * 7919 % 10007, n]);
const sorted = skewed.sortByKey();
println(sorted.id());
digest(sorted);
digest(skewed.values().sortBy((n) => n % 777, false, 3));
digest(sc.parallelize(range(20000), 10).filter((n) => n < 2000 || n >= 18000).sortBy((n) => n * 31 % 4001, true, 4));
digest(sc.parallelize(range(1000), 5).filter((n) => n < 200).sortBy((n) => n, true, 5));
