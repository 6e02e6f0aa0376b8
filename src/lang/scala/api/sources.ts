import { unsupported } from "../../../engine/errors";
import {
  emptyRDD,
  parallelize,
  range,
} from "../../../engine/operations/sources";
import { union } from "../../../engine/operations/transformations";
import type { RDD } from "../../../engine/rdd/rdd";
import type { SparkContext } from "../../../engine/spark-context";
import { itemsOf, type Source } from "../values/collection";
import { declareContextCalls } from "./calls";

const distribute = (driver: SparkContext, seq: Source, slices?: number): RDD =>
  parallelize(driver, itemsOf(seq), slices);

declareContextCalls({
  "parallelize[T](seq: Seq[T], numSlices: Int = defaultParallelism): RDD[T]":
    distribute,
  "makeRDD[T](seq: Seq[(T, Seq[String])]): RDD[T]": () => {
    throw unsupported(
      "makeRDD takes these strings as preferred hosts. That is part of Spark, but is not supported here.",
      "Use parallelize to keep the pairs.",
    );
  },
  "makeRDD[T](seq: Seq[T], numSlices: Int = defaultParallelism): RDD[T]":
    distribute,
  "range(start: Long, end: Long, step: Long = 1, numSlices: Int = defaultParallelism): RDD[Long]":
    range,
  "emptyRDD[T]: RDD[T]": emptyRDD,
  "union[T](rdds: Seq[RDD[T]]): RDD[T]": (driver, rdds: Iterable<RDD>) =>
    union(driver, [...rdds]),
  "union[T](first: RDD[T], rest: RDD[T]*): RDD[T]": (
    driver,
    first: RDD,
    rest: RDD[],
  ) => union(driver, [first, ...rest]),
});
