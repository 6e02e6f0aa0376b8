// What an RDD says about itself, and what a task knows about itself.

import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const inspect = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println("partitioner: " + (rdd.partitioner() !== null)); digest(rdd); };
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(6), 3);
println(sc.getCheckpointDir() === null);
println(numbers.name());
println(numbers.toString());
println(numbers.setName("numbers").id());
println(numbers.name() + " / " + numbers.toString());
const pairs = numbers.keyBy((n) => n % 2).setName("by parity");
const sums = pairs.reduceByKey((a, b) => a + b, 2);
inspect(sums);
println(sums.getNumPartitions() + " " + show(sums.partitions().map((partition) => partition.index)));
println(sums.partitioner()!.numPartitions());
const parents = <T,>(rdd: RDD<T>) => println(show(rdd.dependencies().map((parent) => String(parent).replace(/.*\.|@.*/g, "") + " " + parent.rdd().id())));
parents(numbers);
parents(pairs);
parents(sums);
parents(numbers.union(numbers));
parents(sums.union(sums));
parents(numbers.zip(numbers));
parents(sums.cogroup(pairs).dependencies()[0].rdd());
parents(sums.subtractByKey(pairs));
parents(pairs.sortByKey().filterByRange(0, 0).dependencies()[0].rdd());
println(numbers.cartesian(numbers).dependencies().length + " " + numbers.coalesce(1).dependencies().length);
println(TaskContext.getPartitionId() + " " + (TaskContext.get() === null));
digest(numbers.map((n) => TaskContext.getPartitionId()));
digest(sums.map((row) => [TaskContext.get().partitionId(), TaskContext.get().attemptNumber(), TaskContext.get().stageId()]));
// The id is the task's, not that of the partition that it reads.
digest(numbers.map((n) => TaskContext.getPartitionId()).coalesce(2));
digest(numbers.union(numbers.map((n) => TaskContext.getPartitionId())));
