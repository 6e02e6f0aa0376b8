import { rdd, value, script, type Example } from "./example";

/** Asks an RDD something, after a job on it that gives the picture something to show. */
function asking(id: string, scala: string, ts: string): Example {
  const show = "counts.collect()";
  return script(
    id,
    `val counts = pairs.reduceByKey(_ + _, 3)\n${show}\n\nprintln(${scala})`,
    `const counts = pairs\n  .reduceByKey((a, b) => a + b, 3);\n${show};\n\nprintln(${ts});`,
  );
}

const property = (id: string) => asking(id, `counts.${id}`, `counts.${id}()`);

export const INSPECTION: Example[] = [
  property("id"),
  value("name", "nums.name", "nums.name()", ['nums.setName("digits").count()']),
  value("setName", "nums.toDebugString", "nums.toDebugString()", [
    'nums.setName("digits").count()',
  ]),
  asking(
    "partitions",
    "counts.partitions.map(_.index).toList",
    "counts.partitions()\n  .map((p) => p.index)",
  ),
  property("getNumPartitions"),
  asking(
    "partitioner",
    "counts.partitioner\n  .map(_.numPartitions)",
    "counts.partitioner()\n  ?.numPartitions()",
  ),
  asking(
    "dependencies",
    "counts.dependencies.head.rdd",
    "counts.dependencies()[0].rdd()",
  ),
  property("toDebugString"),
  {
    ...property("toString"),
    doc: "The RDD's class and number, and the call that made it.",
  },
  rdd(
    "HashPartitioner",
    "nums.zip(more)\n  .partitionBy(new HashPartitioner(3))",
  ),
  script(
    "RangePartitioner",
    "val ranges = new RangePartitioner(2, pairs)\n\npairs.partitionBy(ranges)\n  .collect().foreach(println)",
    "const ranges = new RangePartitioner(2, pairs);\n\npairs.partitionBy(ranges)\n  .collect().forEach(println);",
  ),
  script(
    "Partitioner",
    `class AFirst extends Partitioner {
  def numPartitions = 2
  def getPartition(key: Any) =
    if (key == "a") 0 else 1
}

pairs.partitionBy(new AFirst)
  .collect().foreach(println)`,
    `class AFirst extends Partitioner {
  numPartitions() { return 2; }
  getPartition(key: unknown) {
    return key === "a" ? 0 : 1;
  }
}

pairs.partitionBy(new AFirst())
  .collect().forEach(println);`,
  ),
  rdd(
    "TaskContext.getPartitionId",
    "words\n  .keyBy(_ => TaskContext.getPartitionId())",
    "words\n  .keyBy(() => TaskContext.getPartitionId())",
  ),
  rdd(
    "TaskContext.attemptNumber",
    "words.keyBy(_ =>\n  TaskContext.get().attemptNumber())",
    "words.keyBy(() =>\n  TaskContext.get().attemptNumber())",
  ),
];
