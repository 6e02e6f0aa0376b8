const source = sc.parallelize([1, 2, 3, 4], 2);
try { source.checkpoint(); } catch (e) { println(e.message); }
sc.setCheckpointDir("checkpoints");
const squares = source.map((n) => { println(`square ${n}`); return [n % 2, n * n]; }).reduceByKey((a, b) => a + b).mapValues((n) => { println(`sum ${n}`); return n; });
squares.checkpoint();
const after = squares.mapValues((n) => n + 1);
println(`${squares.isCheckpointed()} ${squares.getCheckpointFile() !== null}`);
println(after.first());
println(`${squares.isCheckpointed()} ${squares.getCheckpointFile()!.replace(/.*\/checkpoints\/[0-9a-f-]{36}\//, "")}`);
println(after.toDebugString());
println(after.reduceByKey((a, b) => a + b).collect().map((p) => `(${p})`).join());
const cached = source.map((n) => { println(`cached ${n}`); return n; }).cache();
cached.checkpoint();
println(cached.count());
println(cached.unpersist().collect().join());
const late = source.map((n) => n + 1);
late.count();
late.checkpoint();
println(`${late.count()} ${late.isCheckpointed()}`);
const inner = source.map((n) => n + 2);
const outer = inner.map((n) => n + 3);
inner.checkpoint(); outer.checkpoint();
println(`${outer.count()} ${inner.isCheckpointed()} ${outer.isCheckpointed()} ${inner.count()} ${inner.isCheckpointed()}`);
const local = source.map((n) => { println(`local ${n}`); return n; }).localCheckpoint();
println(local.getStorageLevel());
println(`${local.first()} ${local.isCheckpointed()} ${local.getCheckpointFile() !== null} ${local.dependencies()[0].rdd()}`);
println(local.collect().join());
local.unpersist(true);
try { local.count(); } catch (e) { println(e.message.split("\n")[0]); }
