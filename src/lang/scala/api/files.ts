import { unsupported } from "../../../engine/errors";
import type { Classes } from "../../../engine/files/object-file";
import type { Columns } from "../../../engine/files/sequence-file";
import * as saving from "../../../engine/operations/saving";
import * as sources from "../../../engine/operations/sources";
import type { Runtime } from "../runtime/runtime";
import { declareActions } from "./calls";
import { declareContextCalls } from "./sources";

const WRITABLE_OF: Record<string, Columns[0] | undefined> = {
  String: "Text",
  Int: "IntWritable",
  Long: "LongWritable",
  Double: "DoubleWritable",
  Float: "FloatWritable",
  Boolean: "BooleanWritable",
};

function columnsOf(...tags: string[]): Columns {
  return tags.map((tag) => {
    const writable = WRITABLE_OF[tag];
    if (writable) return writable;
    throw unsupported(
      `A sequence file of ${tag || "unknown types"} is not supported.`,
      `Its keys and values may be ${Object.keys(WRITABLE_OF).join(", ")}, named as in sequenceFile[String, Int](path).`,
    );
  }) as Columns;
}

/** An object comes after its class among the globals, and takes the class's place. */
function classesOf({ globals }: Runtime): Classes {
  return new Map(
    Object.values(globals).map((made) => [
      typeof made === "function"
        ? made.name
        : (made as object).constructor.name,
      made as object,
    ]),
  );
}

const PATH = "path: String, minPartitions: Int = defaultMinPartitions";
const TAGS = "(using key: Tag[K], value: Tag[V])";

declareContextCalls({
  [`textFile(${PATH}): RDD[String]`]: sources.textFile,
  [`wholeTextFiles(${PATH}): RDD[(String, String)]`]: sources.wholeTextFiles,
  [`sequenceFile[K, V](${PATH})${TAGS}: RDD[(K, V)]`]: (
    driver,
    path: string,
    count: number | undefined,
    key: string,
    value: string,
  ) => sources.sequenceFile(driver, path, count, columnsOf(key, value)),
  [`objectFile[T](${PATH})(using runtime: Runtime): RDD[T]`]: (
    driver,
    path: string,
    count: number | undefined,
    runtime: Runtime,
  ) => sources.objectFile(driver, path, count, classesOf(runtime)),
});

declareActions("RDD[T]", {
  "saveAsTextFile(path: String): Unit": saving.saveAsTextFile,
  "saveAsObjectFile(path: String): Unit": saving.saveAsObjectFile,
});
declareActions("RDD[(K, V)]", {
  [`saveAsSequenceFile(path: String)${TAGS}: Unit`]: (
    rdd,
    path: string,
    key: string,
    value: string,
  ) => {
    const columns = columnsOf(key, value);
    saving.saveAsSequenceFile(rdd, path, () => columns);
  },
});
