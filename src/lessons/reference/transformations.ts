import { rdd, script, type Example } from "./example";

export const TRANSFORMATIONS: Example[] = [
  rdd("map", "nums.map(_ * 10)", "nums.map((n) => n * 10)"),
  rdd(
    "flatMap",
    "nums.flatMap(n => Seq(n, -n))",
    "nums.flatMap((n) => [n, -n])",
  ),
  rdd("filter", "nums.filter(_ > 2)", "nums.filter((n) => n > 2)"),
  {
    ...rdd(
      "collect(f)",
      "nums.collect {\n  case n if n > 2 => n * 10\n}",
      "nums.collect((n) =>\n  n > 2 ? n * 10 : undefined)",
    ),
    doc: "**Narrow.** Filters and maps at once, keeping what a partial function is defined for.",
  },
  rdd(
    "mapPartitions",
    "nums\n  .mapPartitions(p => Iterator(p.max))",
    "nums\n  .mapPartitions((p) => [Math.max(...p)])",
  ),
  rdd(
    "mapPartitionsWithIndex",
    "nums.mapPartitionsWithIndex(\n  (i, p) => p.map(n => (i, n)))",
    "nums.mapPartitionsWithIndex(\n  (i, p) => [...p].map((n) => [i, n]))",
  ),
  rdd(
    "glom",
    'nums.glom()\n  .map(_.mkString(" "))',
    'nums.glom()\n  .map((p) => p.join(" "))',
  ),
  rdd("keyBy", "words.keyBy(_.length)", "words.keyBy((w) => w.length)"),
  rdd("sample", "nums.sample(false, 0.5, 7)"),
  script(
    "randomSplit",
    'val parts = nums\n  .randomSplit(Array(0.5, 0.5), 7)\n\nfor (part <- parts)\n  println(part.collect().mkString(" "))',
    'const parts = nums.randomSplit([0.5, 0.5], 7);\n\nfor (const part of parts)\n  println(part.collect().join(" "));',
  ),
  rdd("union", "nums.union(more)"),
  rdd(
    "cartesian",
    "sc.range(0, 2).cartesian(words)",
    "sc.range(0, 2)\n  .cartesian(words)",
  ),
  rdd("zip", "nums.zip(more)"),
  rdd(
    "zipPartitions",
    "nums.zipPartitions(more)(\n  (a, b) => Iterator((a.max, b.max)))",
    "nums.zipPartitions(more,\n  (a, b) =>\n    [[Math.max(...a), Math.max(...b)]])",
  ),
  rdd("zipWithIndex", "words.zipWithIndex()"),
  rdd("zipWithUniqueId", "words.zipWithUniqueId()"),
  rdd("coalesce", "nums.coalesce(1)"),
  rdd("repartition", "nums.repartition(3)"),
  rdd("distinct", "nums.distinct()"),
  rdd("intersection", "nums.intersection(more)"),
  rdd("subtract", "nums.subtract(more)"),
  rdd(
    "groupBy",
    "nums.groupBy(_ % 2)\n  .mapValues(_.toList)",
    "nums.groupBy((n) => n % 2)",
  ),
  rdd("sortBy", "nums.sortBy(n => -n)", "nums.sortBy((n) => -n)"),
];

export const PAIR_TRANSFORMATIONS: Example[] = [
  rdd("keys", "pairs.keys", "pairs.keys()"),
  rdd("values", "pairs.values", "pairs.values()"),
  rdd("mapValues", "pairs.mapValues(_ * 10)", "pairs.mapValues((v) => v * 10)"),
  rdd(
    "flatMapValues",
    "pairs\n  .flatMapValues(v => Seq(v, -v))",
    "pairs\n  .flatMapValues((v) => [v, -v])",
  ),
  rdd(
    "sampleByKey",
    'pairs.sampleByKey(false,\n  Map("a" -> 1.0, "b" -> 0.0, "c" -> 0.5), 7)',
    'pairs.sampleByKey(false,\n  new Map([["a", 1], ["b", 0], ["c", 0.5]]),\n  7)',
  ),
  rdd("filterByRange", 'pairs.filterByRange("b", "c")'),
  rdd("partitionBy", "pairs\n  .partitionBy(new HashPartitioner(3))"),
  rdd(
    "groupByKey",
    "pairs.groupByKey()\n  .mapValues(_.toList)",
    "pairs.groupByKey()",
  ),
  rdd(
    "reduceByKey",
    "pairs.reduceByKey(_ + _)",
    "pairs\n  .reduceByKey((a, b) => a + b)",
  ),
  rdd(
    "foldByKey",
    "pairs.foldByKey(1)(_ * _)",
    "pairs\n  .foldByKey(1, (a, b) => a * b)",
  ),
  rdd(
    "aggregateByKey",
    'pairs.aggregateByKey("")(\n  (text, v) => text + v,\n  (a, b) => a + "|" + b)',
    'pairs.aggregateByKey("",\n  (text, v) => text + v,\n  (a, b) => a + "|" + b)',
  ),
  rdd(
    "combineByKey",
    "pairs.combineByKey[List[Int]](\n  (v: Int) => List(v),\n  (list, v) => list :+ v,\n  (a, b) => a ++ b)",
    "pairs.combineByKey(\n  (v): number[] => [v],\n  (list, v) => [...list, v],\n  (a, b) => [...a, ...b])",
  ),
  rdd("join", "pairs.join(names)"),
  rdd("leftOuterJoin", "pairs.leftOuterJoin(names)"),
  rdd("rightOuterJoin", "pairs.rightOuterJoin(names)"),
  rdd("fullOuterJoin", "pairs.fullOuterJoin(names)"),
  ...["cogroup", "groupWith"].map((id) =>
    rdd(
      id,
      `pairs.${id}(names)\n  .mapValues(g => (g._1.toList, g._2.toList))`,
      `pairs.${id}(names)`,
    ),
  ),
  rdd("subtractByKey", "pairs.subtractByKey(names)"),
  rdd(
    "repartitionAndSortWithinPartitions",
    "nums.zip(more)\n  .repartitionAndSortWithinPartitions(\n    new HashPartitioner(2))",
  ),
  rdd("sortByKey", "pairs.sortByKey()"),
];
