// Every action on an RDD with no partitions, and on one whose partitions are empty.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => `${part.length} #${checksum(part)} ${show(part.slice(0, 2)).slice(0, 30)}`).join(" | "));
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const exact = (value: number) => String(value);
const range = (size: number) => [...Array(size).keys()];

function actOn(none: RDD<number>) {
  say([none.collect(), none.count(), none.take(2), none.isEmpty()]);
  say([none.top(2), none.takeOrdered(2), none.takeSample(true, 2, 1), none.countByValue()]);
  say([none.fold(1, (a, b) => a + b), none.aggregate(1, (a, b) => a + b, (a, b) => a + b), none.treeAggregate(1, (a, b) => a + b, (a, b) => a + b)]);
  say([...none.toLocalIterator()]);
  none.foreachPartition((part) => println("a partition"));
  attempt(() => none.first());
  attempt(() => none.reduce((a, b) => a + b));
  attempt(() => none.treeReduce((a, b) => a + b));
  attempt(() => none.min());
  attempt(() => none.max());
  println(exact(none.sum()));
  attempt(() => println(none.stats().toString()));
  attempt(() => println(exact(none.mean()) + " " + exact(none.variance())));
  attempt(() => none.histogram(2));
  attempt(() => say(none.histogram([0, 1, 2])));
  const pairs = none.keyBy((n) => n);
  attempt(() => say([pairs.collectAsMap(), pairs.countByKey(), pairs.lookup(1)]));
  attempt(() => say(pairs.reduceByKeyLocally((a, b) => a + b)));
  attempt(() => say(pairs.reduceByKey((a, b) => a + b).lookup(1)));
  attempt(() => digest(pairs.groupByKey(2)));
  attempt(() => digest(none.repartition(2)));
  attempt(() => digest(none.coalesce(2)));
  attempt(() => digest(none.distinct()));
  println(pairs.id());
}
actOn(sc.emptyRDD<number>());
actOn(sc.parallelize(range(0), 2));
