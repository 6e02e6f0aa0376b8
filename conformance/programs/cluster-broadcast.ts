const names = sc.broadcast(new Map([[1, "one"], [2, "two"], [3, "three"]]));
const spelled = sc.parallelize([1, 2, 3, 4], 2).map((n) => names.value.get(n) ?? "?");
println(`${names} ${spelled.collect().join()}`);
names.unpersist();
println(spelled.distinct().count());
const lines = sc.textFile("data/lighthouse.txt");
const nested = sc.broadcast([names]);
println(`${nested.id()} ${sc.parallelize([1, 2]).map((n) => nested.value[0].value.get(n)).collect().join()}`);
try { sc.broadcast(lines); } catch (e) { println(e.message); }
names.destroy();
try { void names.value; } catch (e) { println(e.message); }
try { sc.parallelize([1, 2]).map((n) => names.value.get(n)); } catch (e) { println(e.message); }
