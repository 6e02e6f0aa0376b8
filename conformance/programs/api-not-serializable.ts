// Most operations refuse a closure when they are called. Some notice only when a job starts.
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

class Scale { of(n: number) { return n * 2; } }
const scale = new Scale();
const numbers = sc.parallelize(range(6), 2);
const pairs = numbers.keyBy((n) => n % 2);
attempt(() => numbers.flatMap((n) => [scale.of(n)]));
attempt(() => numbers.keyBy((n) => scale.of(n)));
attempt(() => numbers.collect((n) => (n > 1 ? scale.of(n) : undefined)));
attempt(() => numbers.mapPartitions((part) => [...part].map((n) => scale.of(n))));
attempt(() => numbers.mapPartitionsWithIndex((index, part) => [...part].map((n) => scale.of(n))));
attempt(() => numbers.zipPartitions(numbers, (a, b) => [...a].map((n) => scale.of(n))));
attempt(() => numbers.groupBy((n) => scale.of(n)));
attempt(() => numbers.sortBy((n) => scale.of(n)));
attempt(() => pairs.mapValues((n) => scale.of(n)));
attempt(() => pairs.flatMapValues((n) => [scale.of(n)]));
attempt(() => pairs.reduceByKey((a, b) => scale.of(a)));
attempt(() => pairs.foldByKey(0, (a, b) => scale.of(a)));
attempt(() => pairs.aggregateByKey(0, (a, b) => a + b, (a, b) => scale.of(a)));
attempt(() => pairs.combineByKey((n) => scale.of(n), (a, b) => a, (a, b) => a));
attempt(() => pairs.reduceByKeyLocally((a, b) => scale.of(a)));
attempt(() => numbers.reduce((a, b) => scale.of(a)));
attempt(() => numbers.fold(0, (a, b) => scale.of(a)));
attempt(() => numbers.aggregate(0, (a, b) => scale.of(a), (a, b) => a + b));
attempt(() => println(numbers.aggregate(0, (a, b) => a + b, (a, b) => scale.of(a) + b)));
attempt(() => numbers.treeReduce((a, b) => scale.of(a)));
attempt(() => numbers.treeAggregate(0, (a, b) => a + b, (a, b) => scale.of(a)));
attempt(() => numbers.foreach((n) => scale.of(n)));
attempt(() => numbers.foreachPartition((part) => scale.of(1)));
attempt(() => numbers.top(1, (a, b) => scale.of(a) - scale.of(b)));
attempt(() => numbers.max((a, b) => scale.of(a) - scale.of(b)));
println(numbers.map((n) => n).id());
