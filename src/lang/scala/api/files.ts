import { unsupported } from "../../../engine/errors";
import type { Classes } from "../../../engine/files/object-file";
import type { Columns } from "../../../engine/files/sequence-file";
import { SERIALIZABLE } from "../../../engine/serializer/portable";
import { declareClass } from "../library/catalog";
import type { Runtime } from "../runtime/runtime";
import type { JvmClass } from "../values/jvm-class";
import { declareActions, declareContextCalls } from "./calls";
import { WRITABLE_OF, WritablesFormat } from "./writables";
import * as saving from "../../../engine/operations/saving";
import * as sources from "../../../engine/operations/sources";

function columnsOf(...tags: string[]): Columns {
  return tags.map((tag) => {
    const writable = (WRITABLE_OF as Partial<Record<string, Columns[0]>>)[tag];
    if (writable) return writable;
    throw unsupported(
      `A sequence file of ${tag || "unknown types"} is not supported.`,
      `Its keys and values may be ${Object.keys(WRITABLE_OF).join(", ")}, named as in sequenceFile[String, Int](path).`,
    );
  }) as Columns;
}

/** An object comes after its class among the globals, and takes the class's place. */
function classesOf({ globals }: Runtime): Classes {
  // An object that is not Serializable can be in no file, and could not travel with the others.
  const storable = Object.values(globals).filter(
    (made) => typeof made === "function" || SERIALIZABLE in (made as object),
  );
  return new Map(
    storable.map((made) => [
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
  "sequenceFile[K, V](path: String, keyClass: Class[K], valueClass: Class[V], minPartitions: Int = defaultMinPartitions): RDD[(K, V)]":
    (driver, path: string, key: JvmClass, value: JvmClass, count?: number) => {
      const tags = [key, value].map(
        ({ simpleName }) =>
          Object.entries(WRITABLE_OF).find(
            ([, name]) => name === simpleName,
          )?.[0] ?? simpleName,
      );
      return sources.hadoopFile(
        driver,
        path,
        new WritablesFormat(columnsOf(...tags)),
        count,
      );
    },
  [`objectFile[T](${PATH})(using runtime: Runtime): RDD[T]`]: (
    driver,
    path: string,
    count: number | undefined,
    runtime: Runtime,
  ) => sources.objectFile(driver, path, count, classesOf(runtime)),
});

declareClass("GzipCodec", { in: "org.apache.hadoop.io.compress" });
declareActions("RDD[T]", {
  "saveAsTextFile(path: String): Unit": saving.saveAsTextFile,
  "saveAsTextFile(path: String, codec: Class[GzipCodec]): Unit": (
    rdd,
    path: string,
    codec: JvmClass,
  ) => {
    if (codec.simpleName !== "GzipCodec")
      throw unsupported(
        `Saving with ${codec.simpleName} is not supported.`,
        "GzipCodec is.",
      );
    saving.saveAsTextFile(rdd, path, true);
  },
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
