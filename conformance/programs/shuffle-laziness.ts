// A map stage runs whole and only once; a sort runs its parent early, to sample it.
const range = (size: number) => [...Array(size).keys()];

const traced = <T,>(step: string, value: T): T => { println(step + " " + value); return value; };
const pairs = sc.parallelize(range(6), 2).map((n) => [traced("map", n) % 2, "v" + n]);
const merged = pairs.reduceByKey((a, b) => traced("merge", a + b)).mapValues((text) => traced("after", text));
println("nothing has run");
println(merged.first());
println(merged.count());
const sorted = sc.parallelize([3, 1, 2], 2).sortBy((n) => traced("key", n));
println("sorted is defined");
sorted.foreach((n) => println(n));
sc.parallelize([[3, "x"], [1, "y"]], 1).groupByKey(4).mapPartitionsWithIndex((index, part) => [[index, [...part].length]]).foreach((pair) => println(pair));
