import { script, value, type Example } from "./example";

const DIRECTORY = 'sc.setCheckpointDir("checkpoints")';
const CHECKPOINTED = [DIRECTORY, "nums.checkpoint()", "nums.count()"];
const CACHED = ["nums.cache()", "nums.count()"];

/** Adds each number to an accumulator. */
function accumulating(id: string, scala: string, ts: string): Example {
  return script(
    id,
    `val acc = ${scala}\nnums.foreach(n => acc.add(n))\n\nprintln(acc.value)`,
    `const acc = ${ts};\nnums.foreach((n) => acc.add(n));\n\nprintln(acc.value);`,
  );
}

export const CLUSTER: Example[] = [
  // First, because on Spark the examples share a context, which forgets other RDDs at its leisure.
  value(
    "sc.getPersistentRDDs",
    "sc.getPersistentRDDs.size",
    "sc.getPersistentRDDs().size",
    CACHED,
  ),
  value("cache", "nums.max()", undefined, CACHED),
  value("persist", "nums.max()", undefined, [
    "nums.persist(StorageLevel.DISK_ONLY)",
    "nums.count()",
  ]),
  value("unpersist", "nums.max()", undefined, [
    ...CACHED,
    "nums.unpersist(true)",
  ]),
  value(
    "getStorageLevel",
    "nums.getStorageLevel.description",
    "nums.getStorageLevel().description()",
    CACHED,
  ),
  value("checkpoint", "nums.max()", undefined, CHECKPOINTED),
  value("localCheckpoint", "nums.max()", undefined, [
    "nums.localCheckpoint()",
    "nums.count()",
  ]),
  value(
    "isCheckpointed",
    "nums.isCheckpointed",
    "nums.isCheckpointed()",
    CHECKPOINTED,
  ),
  value(
    "getCheckpointFile",
    "nums.getCheckpointFile.isDefined",
    "nums.getCheckpointFile() !== null",
    CHECKPOINTED,
  ),
  value("sc.setCheckpointDir", "nums.max()", undefined, CHECKPOINTED),
  value(
    "sc.getCheckpointDir",
    "sc.getCheckpointDir.isDefined",
    "sc.getCheckpointDir() !== null",
    CHECKPOINTED,
  ),
  script(
    "sc.broadcast",
    'val dry = sc.broadcast(Set("sun", "fog"))\n\nwords.filter(w => dry.value.contains(w))\n  .collect().foreach(println)',
    'const dry = sc\n  .broadcast(new Set(["sun", "fog"]));\n\nwords.filter((w) => dry.value.has(w))\n  .collect().forEach(println);',
  ),
  accumulating(
    "sc.longAccumulator",
    'sc.longAccumulator("sum")',
    'sc.longAccumulator("sum")',
  ),
  accumulating(
    "sc.doubleAccumulator",
    'sc.doubleAccumulator("sum")',
    'sc.doubleAccumulator("sum")',
  ),
  accumulating(
    "sc.collectionAccumulator",
    "sc.collectionAccumulator[Int]",
    "sc\n  .collectionAccumulator<number>()",
  ),
  script(
    "sc.register",
    `import org.apache.spark.util.AccumulatorV2

class Max extends AccumulatorV2[Int, Int] {
  var value = 0
  def add(n: Int) = value = value.max(n)
  def isZero = value == 0
  def reset() = value = 0
  def merge(that: AccumulatorV2[Int, Int]) =
    add(that.value)
  def copy() = {
    val twin = new Max
    twin.add(value)
    twin
  }
}
val max = new Max
sc.register(max, "max")
nums.foreach(n => max.add(n))

println(max.value)`,
    `class Max
  extends AccumulatorV2<number, number> {
  value = 0;
  add(n: number) {
    this.value = Math.max(this.value, n);
  }
  isZero() { return this.value === 0; }
  reset() { this.value = 0; }
  merge(that: Max) { this.add(that.value); }
  copy() {
    const twin = new Max();
    twin.add(this.value);
    return twin;
  }
}
const max = new Max();
sc.register(max, "max");
nums.foreach((n) => max.add(n));

println(max.value);`,
  ),
  accumulating("sc.accumulator", "sc.accumulator(0)", "sc.accumulator(0)"),
];
