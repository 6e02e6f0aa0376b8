import { EngineError } from "../../../engine/errors";
import { parallelize, textFile } from "../../../engine/operations/sources";
import { STAYS_PUT } from "../../../engine/serializer/encoder";
import type { SparkContext as Driver } from "../../../engine/spark-context";
import { aString, optionalCount, wrongArgument } from "./arguments";
import { SPARK_CONTEXT_METHODS } from "./names";
import { RDD } from "./rdd";
import { refuseMissingMethods } from "./refusals";

export class SparkConf {
  readonly entries = new Map<string, string>();

  set(key: unknown, value: unknown): this {
    this.entries.set(aString("set", key), String(value));
    return this;
  }

  setMaster(master: unknown): this {
    return this.set("spark.master", aString("setMaster", master));
  }

  setAppName(name: unknown): this {
    return this.set("spark.app.name", aString("setAppName", name));
  }

  get(key: string, defaultValue?: string): string {
    const value = this.entries.get(key) ?? defaultValue;
    if (value === undefined)
      throw new EngineError("NoSuchElementException", key);
    return value;
  }
}

/** The `sc` that a TypeScript program sees. Its types and docs are in `../declarations`. */
export class SparkContext {
  constructor(private readonly driver: Driver) {}

  get [STAYS_PUT](): [name: string, reason: string] {
    return [
      "SparkContext",
      "The SparkContext lives on the driver: a task cannot make RDDs or run jobs. Use it before the transformation, and let the function capture the result.",
    ];
  }

  parallelize(elements: unknown, numSlices?: unknown): RDD {
    return this.distribute("parallelize", elements, numSlices);
  }

  makeRDD(elements: unknown, numSlices?: unknown): RDD {
    return this.distribute("makeRDD", elements, numSlices);
  }

  textFile(path: unknown, minPartitions?: unknown): RDD {
    const [name, count] = [
      aString("textFile", path),
      optionalCount("textFile", minPartitions),
    ];
    return new RDD(
      this.driver.withCall("textFile", () =>
        textFile(this.driver, name, count),
      ),
    );
  }

  defaultParallelism(): number {
    return this.driver.defaultParallelism;
  }

  defaultMinPartitions(): number {
    return this.driver.defaultMinPartitions;
  }

  /** There is no log to quieten. */
  setLogLevel(): void {}

  stop(): void {
    this.driver.stop();
  }

  toString(): string {
    return "SparkContext";
  }

  private distribute(
    method: string,
    elements: unknown,
    numSlices: unknown,
  ): RDD {
    const iterable = elements as Iterable<unknown> | undefined;
    if (typeof iterable?.[Symbol.iterator] !== "function") {
      throw wrongArgument(method, "an array or another iterable", elements);
    }
    const slices = optionalCount(method, numSlices);
    return new RDD(
      this.driver.withCall(method, () =>
        parallelize(this.driver, iterable, slices),
      ),
    );
  }
}
refuseMissingMethods(SparkContext.prototype, SPARK_CONTEXT_METHODS);
