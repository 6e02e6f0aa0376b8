const upTo = (n: number) => Array.from({ length: n }, (_, i) => i + 1), pairs = sc.parallelize(upTo(12), 3).map((n) => [n % 4, n]).cache();
const sums = pairs.reduceByKey((a, b) => a + b).persist(StorageLevel.DISK_ONLY);
const doubled = sums.mapValues((n) => n * 2).cache();
println(doubled.count());

println(doubled.toDebugString());
println(doubled.keys().toDebugString());
const many = sc.parallelize(upTo(24), 12).cache();
println(many.count());
println(many.coalesce(4).glom().collect().join(" | "));
println(many.coalesce(5).glom().collect().join(" | "));
