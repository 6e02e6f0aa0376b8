import { array, script, value, type Example } from "./example";

const STATISTICS = [
  "sum",
  "mean",
  "stats",
  "variance",
  "popVariance",
  "sampleVariance",
  "stdev",
  "popStdev",
  "sampleStdev",
];

function saving(id: string, from: string): Example {
  const save = `${from}.${id}("${id.slice("saveAs".length).toLowerCase()}")`;
  return value(id, '"Look under Files."', undefined, [save]);
}

export const ACTIONS: Example[] = [
  array("collect", "nums.collect()"),
  value("count", "nums.count()"),
  array("take", "nums.take(4)"),
  value("first", "nums.first()"),
  value("isEmpty", "nums.isEmpty()"),
  script(
    "toLocalIterator",
    "for (n <- nums.toLocalIterator)\n  println(n)",
    "for (const n of nums.toLocalIterator())\n  println(n);",
  ),
  array("takeSample", "nums.takeSample(false, 3, 7)"),
  array("takeOrdered", "nums.takeOrdered(3)"),
  array("top", "nums.top(2)"),
  value("min", "nums.min()"),
  value("max", "nums.max()"),
  value("reduce", "nums.reduce(_ + _)", "nums.reduce((a, b) => a + b)"),
  value("fold", "nums.fold(1)(_ * _)", "nums.fold(1, (a, b) => a * b)"),
  ...["aggregate", "treeAggregate"].map((id) =>
    value(
      id,
      `words.${id}(0)(\n  (n, w) => n + w.length,\n  (a, b) => a + b)`,
      `words.${id}(0,\n  (n, w) => n + w.length,\n  (a, b) => a + b)`,
    ),
  ),
  value(
    "treeReduce",
    "sc.range(0, 12, 1, 6)\n  .treeReduce(_ + _)",
    "sc.range(0, 12, 1, 6)\n  .treeReduce((a, b) => a + b)",
  ),
  script(
    "foreach",
    "words.foreach(w => println(w))",
    "words.foreach((w) => println(w));",
  ),
  script(
    "foreachPartition",
    'words.foreachPartition(p =>\n  println(p.mkString(" ")))',
    'words.foreachPartition((p) =>\n  println([...p].join(" ")));',
  ),
  value("countByValue", "words.countByValue()"),
  value("countByKey", "pairs.countByKey()"),
  value("collectAsMap", "pairs.collectAsMap()"),
  value(
    "reduceByKeyLocally",
    "pairs.reduceByKeyLocally(_ + _)",
    "pairs\n  .reduceByKeyLocally((a, b) => a + b)",
  ),
  value("lookup", 'pairs.lookup("a").toList', 'pairs.lookup("a")'),
  ...STATISTICS.map((id) => value(id, `nums.${id}()`)),
  script(
    "histogram",
    'val (edges, counts) = nums.histogram(2)\n\nprintln(edges.mkString(" "))\nprintln(counts.mkString(" "))',
    'const [edges, counts] = nums.histogram(2);\n\nprintln(edges.join(" "));\nprintln(counts.join(" "));',
  ),
  saving("saveAsTextFile", "words"),
  saving("saveAsSequenceFile", "pairs"),
  saving("saveAsObjectFile", "nums"),
];
