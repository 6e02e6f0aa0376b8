class Longest extends AccumulatorV2<string, string> {
  constructor(public best = "") { super(); }
  isZero() { return this.best === ""; }
  copy() { return new Longest(this.best); }
  reset() { this.best = ""; }
  add(word: string) { if (word.length > this.best.length) this.best = word; }
  merge(other: AccumulatorV2<string, string>) { this.add(other.value); }
  get value() { return this.best; }
}
const seen = sc.longAccumulator("seen");
const halves = sc.doubleAccumulator();
println(`${seen} ${seen.isZero()} ${halves.id()}`);
const words = sc.parallelize(["pear", "fig", "banana", "kiwi", "cherry"], 3).map((w) => { seen.add(1); halves.add(0.5); return w; });
println(seen.value);
words.count();
println(`${seen.value} ${halves.value} ${seen.count()} ${seen.sum()}`);
words.first();
println(seen.value);
const lengths = words.map((w) => [w.length, 1]).reduceByKey((a, b) => a + b);
lengths.count(); lengths.count();
println(seen.value);
words.sortBy((w) => w.length).count();
println(seen.value);
words.zipWithIndex().count();
println(seen.value);
seen.reset(); seen.add(100);
words.foreach(() => println(`task has ${seen.value}`));
println(seen);
const all = sc.collectionAccumulator<string>("all");
words.foreach((w) => all.add(w));
println(`${all.id()} [${all.value.join(", ")}]`);
const longest = new Longest();
try { words.foreach((w) => longest.add(w)); } catch (e) { println(e.message); }
sc.register(longest, "longest");
words.foreach((w) => longest.add(w));
println(longest);
try { sc.register(longest); } catch (e) { println(e.message); }
seen.reset();
try { words.coalesce(2).foreach((w) => { if (w === "cherry") throw new Error("no"); }); } catch { println(seen.value); }
