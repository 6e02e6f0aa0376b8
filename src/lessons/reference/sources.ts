import { rdd, script, value, type Example } from "./example";

/** Saves a folder, and reads it back. */
function reading(id: string, save: string, scala: string, ts = scala): Example {
  return script(
    id,
    `${save}\n\n${scala}\n  .collect().foreach(println)`,
    `${save};\n\n${ts}\n  .collect().forEach(println);`,
  );
}

export const SOURCES: Example[] = [
  rdd(
    "sc.parallelize",
    "sc.parallelize(1 to 5, 3)",
    "sc\n  .parallelize([1, 2, 3, 4, 5], 3)",
  ),
  rdd("sc.makeRDD", "sc.makeRDD(1 to 4, 2)", "sc.makeRDD([1, 2, 3, 4], 2)"),
  rdd("sc.range", "sc.range(0, 30, 5, 3)"),
  value(
    "sc.emptyRDD",
    "sc.emptyRDD[Int]\n  .union(nums).count()",
    "sc.emptyRDD<number>()\n  .union(nums).count()",
  ),
  rdd("sc.union", "sc.union(Seq(nums, more))", "sc.union([nums, more])"),
  reading(
    "sc.textFile",
    'words.saveAsTextFile("lines")',
    'sc.textFile("lines")',
  ),
  reading(
    "sc.wholeTextFiles",
    'words.saveAsTextFile("texts")',
    'sc.wholeTextFiles("texts")\n  .values.map(_.length)',
    'sc.wholeTextFiles("texts")\n  .values().map((text) => text.length)',
  ),
  reading(
    "sc.sequenceFile",
    'pairs.saveAsSequenceFile("table")',
    'sc.sequenceFile[String, Int]("table")',
    'sc.sequenceFile<string, number>("table")',
  ),
  reading(
    "sc.objectFile",
    'nums.saveAsObjectFile("objects")',
    'sc.objectFile[Int]("objects")',
    'sc.objectFile<number>("objects")',
  ),
];
