// Each element passes through a whole stage before the next one is read.
const range = (size: number) => [...Array(size).keys()];

const traced = <T,>(step: string, value: T): T => { println(step + " " + value); return value; };
const mapped = sc.parallelize(range(4), 2).map((n) => traced("map", n));
const kept = mapped.filter((n) => traced("filter", n) > 0).flatMap((n) => [traced("flatMap", n), n * 10]);
println("nothing has run");
kept.foreach((n) => println("foreach " + n));
println(mapped.mapPartitionsWithIndex((index, part) => { traced("open", index); return part; }).count());
println(mapped.mapPartitions((part) => [1]).count());
println(mapped.reduce((a, b) => traced("reduce", a + b)));
