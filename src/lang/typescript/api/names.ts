import { SPARK_CONTEXT_METHODS, SPARK_RDD_METHODS } from "../../spark-methods";

/** What a program can use without declaring it, beside `sc` and JavaScript's own. */
export const GLOBAL_NAMES = [
  "println",
  "console",
  "Math",
  "RDD",
  "SparkConf",
  "SparkContext",
  "Partitioner",
  "HashPartitioner",
  "RangePartitioner",
  "Serializable",
  "TaskContext",
  "StorageLevel",
  "AccumulatorV2",
  "setTimeout",
  "setInterval",
] as const;

export const API_METHODS = new Set([
  ...SPARK_RDD_METHODS,
  ...SPARK_CONTEXT_METHODS,
  "destroy",
]);
