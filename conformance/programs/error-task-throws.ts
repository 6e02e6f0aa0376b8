// One failed task ends the job; what ran before it has printed.
const range = (size: number) => [...Array(size).keys()];

const check = (n: number) => { println("checking " + n); if (n === 4) throw new Error("cannot handle " + n); return n; };
const sums = sc.parallelize(range(9), 2).map((n) => [n, n]).reduceByKey((a, b) => a + b, 3);
println(sums.keys().map((n) => check(n)).distinct().count());
