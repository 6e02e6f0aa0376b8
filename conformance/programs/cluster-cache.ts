
const words = sc.parallelize(["a", "b", "c", "a", "b", "a"], 3);
const loud = words.map((w) => { println(`map ${w}`); return w.toUpperCase(); }).cache();
println(loud.getStorageLevel());
println(loud.map((w) => { println(`after ${w}`); return w; }).first());
println(loud.count());
println(loud.collect().join());
const counts = loud.map((w) => [w, 1]).reduceByKey((a, b) => a + b).persist(StorageLevel.MEMORY_AND_DISK_SER);
println(counts.collect().map((p) => `(${p})`).join());
println(counts.mapValues((n) => n * 2).reduceByKey((a, b) => a + b, 2).collect().map((p) => `(${p})`).join());
println(counts.join(counts).count());
println([...sc.getPersistentRDDs().keys()].join());
loud.unpersist();
println(loud.getStorageLevel());
println(loud.count());
const twice = words.map((w) => { println(`once ${w}`); return w; }).cache();
println(twice.union(twice).collect().join());
const right = sc.parallelize([1, 2, 3], 2).map((n) => { println(`right ${n}`); return n; }).cache();
println(sc.parallelize([1, 2, 3, 4], 2).cartesian(right).count());
println(twice.zip(twice.map((w) => w + "!")).coalesce(1).collect().map((p) => `(${p})`).join());
try { counts.cache(); } catch (e) { println(e.message); }
println(counts.persist(StorageLevel.MEMORY_AND_DISK_SER).unpersist().cache().getStorageLevel().description());
