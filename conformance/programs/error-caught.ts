// The driver can catch a failed job and go on, and finished map output is still there.
const range = (size: number) => [...Array(size).keys()];

const check = (n: number) => { if (n === 3) throw new Error("cannot handle " + n); return n; };
const keys = sc.parallelize(range(8), 2).map((n) => [n, n]).groupByKey().keys();
try { keys.map((n) => check(n)).count(); } catch (error) { println(String(error).includes("cannot handle 3")); }
println(keys.count());
