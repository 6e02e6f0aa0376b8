// Hash, range and user-written partitioners, and when two of them count as equal.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

class ByLength extends Partitioner { constructor(readonly count: number) { super(); } numPartitions() { return this.count; } getPartition(key: unknown) { return String(key).length % this.count; } }
class Fixed extends Partitioner { constructor(readonly index: number) { super(); } numPartitions() { return 2; } getPartition() { return this.index; } equals(other: unknown) { return other instanceof Fixed && other.index === this.index; } hashCode() { return this.index; } }
const pairs = sc.parallelize(range(600), 3).map((n) => ["k" + n * n % 1201, n]);
const hash = new HashPartitioner(4);
say([hash.numPartitions(), hash.getPartition("k1"), hash.getPartition(-7), hash.getPartition(null), hash.getPartition([1, "a"])]);
const ranges = new RangePartitioner(4, pairs);
say([ranges.numPartitions(), ranges.getPartition("a"), ranges.getPartition("k5"), ranges.getPartition("z")]);
inspect(pairs.partitionBy(ranges));
inspect(pairs.partitionBy(ranges).join(pairs.partitionBy(ranges)));
inspect(pairs.partitionBy(new RangePartitioner(3, pairs, false)));
digest(pairs.partitionBy(new RangePartitioner(3, pairs, true, 2)));
attempt(() => new RangePartitioner(3, pairs, true, 0));
const few = sc.parallelize([["b", 1], ["a", 2], ["b", 3]]);
println(new RangePartitioner(9, few).numPartitions());
inspect(few.partitionBy(new RangePartitioner(2, few)).groupByKey(new RangePartitioner(2, few)));
const byLength = new ByLength(3);
inspect(pairs.partitionBy(byLength).reduceByKey(byLength, (a, b) => a + b));
inspect(pairs.partitionBy(byLength).reduceByKey(new ByLength(3), (a, b) => a + b));
inspect(few.partitionBy(new Fixed(1)).groupByKey(new Fixed(1)));
inspect(few.partitionBy(new Fixed(1)).union(few.partitionBy(new Fixed(1))));
attempt(() => new HashPartitioner(-1));
attempt(() => new RangePartitioner(-1, few));
attempt(() => few.partitionBy(new Fixed(2)).count());
attempt(() => few.partitionBy(new Fixed(-1)).count());
attempt(() => few.reduceByKey((a, b) => a + b, 0).count());
