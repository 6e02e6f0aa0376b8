import { EngineError } from "../../../engine/errors";
import type { Classes } from "../../../engine/files/object-file";
import {
  persistentRdds,
  setCheckpointDir,
} from "../../../engine/operations/persistence";
import * as sources from "../../../engine/operations/sources";
import { union } from "../../../engine/operations/transformations";
import type { RDD as Recipe } from "../../../engine/rdd/rdd";
import { STAYS_PUT } from "../../../engine/serializer/encoder";
import { SERIALIZABLE } from "../../../engine/serializer/portable";
import type { SparkContext as Driver } from "../../../engine/spark-context";
import { SPARK_CONTEXT_METHODS } from "../../spark-methods";
import { Arguments, type Methods } from "./arguments";
import { RDD } from "./rdd";
import "./rdd-methods";
import { refuseMissingMethods } from "./refusals";
import { SHARED_VARIABLES } from "./shared-variables";

export class SparkConf {
  readonly entries = new Map<string, string>();

  set(key: unknown, value: unknown): this {
    this.entries.set(new Arguments("set", [key]).string(), String(value));
    return this;
  }

  setMaster(master: unknown): this {
    return this.set(
      "spark.master",
      new Arguments("setMaster", [master]).string(),
    );
  }

  setAppName(name: unknown): this {
    return this.set(
      "spark.app.name",
      new Arguments("setAppName", [name]).string(),
    );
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
  /** `classes` are those that the program has defined so far. */
  constructor(
    readonly driver: Driver,
    readonly classes: Classes,
  ) {}

  get [STAYS_PUT](): [name: string, reason: string] {
    return [
      "SparkContext",
      "The SparkContext lives on the driver: a task cannot make RDDs or run jobs. Use it before the transformation, and let the function capture the result.",
    ];
  }

  defaultParallelism(): number {
    return this.driver.defaultParallelism;
  }

  defaultMinPartitions(): number {
    return this.driver.defaultMinPartitions;
  }

  setCheckpointDir(directory: unknown): void {
    setCheckpointDir(
      this.driver,
      new Arguments("setCheckpointDir", [directory]).string(),
    );
  }

  getCheckpointDir(): string | null {
    return this.driver.checkpointDir ?? null;
  }

  getPersistentRDDs(): Map<number, RDD> {
    return new Map(
      persistentRdds(this.driver).map((rdd) => [rdd.id, RDD.of(rdd)]),
    );
  }

  /** There is no log to quieten. */
  setLogLevel(): void {}

  stop(): void {
    this.driver.stop();
  }

  toString(): string {
    return "SparkContext";
  }
}

const parallelize = ({ driver }: SparkContext, given: Arguments): Recipe =>
  sources.parallelize(driver, given.iterable(), given.optional("count"));

const SOURCES: Methods<SparkContext, Recipe> = {
  parallelize,
  makeRDD: parallelize,
  emptyRDD: ({ driver }) => sources.emptyRDD(driver),
  range: ({ driver }, given) =>
    sources.range(
      driver,
      given.long(),
      given.long(),
      given.optional("long"),
      given.optional("count"),
    ),
  textFile: ({ driver }, given) =>
    sources.textFile(driver, given.string(), given.optional("count")),
  wholeTextFiles: ({ driver }, given) =>
    sources.wholeTextFiles(driver, given.string(), given.optional("count")),
  sequenceFile: ({ driver }, given) =>
    sources.sequenceFile(driver, given.string(), given.optional("count")),
  objectFile({ driver, classes }, given) {
    const serializable = [...classes].filter(
      ([, made]) => SERIALIZABLE in (made as { prototype: object }).prototype,
    );
    return sources.objectFile(
      driver,
      given.string(),
      given.optional("count"),
      new Map(serializable),
    );
  },
  union({ driver }, given) {
    if (given.upcoming instanceof RDD)
      return union(driver, given.rdds(Infinity));
    return union(
      driver,
      Array.from(given.iterable(), (rdd) =>
        new Arguments(given.method, [rdd]).rdd(),
      ),
    );
  },
};

function define<R>(
  methods: Methods<SparkContext, R>,
  wrap: (result: R) => unknown,
): void {
  for (const [name, run] of Object.entries(methods)) {
    const value = function (this: SparkContext, ...values: unknown[]) {
      return wrap(
        this.driver.withCall(name, () =>
          run(this, new Arguments(name, values)),
        ),
      );
    };
    Object.defineProperty(SparkContext.prototype, name, {
      value,
      writable: true,
    });
  }
}

define(SOURCES, RDD.of);
define(SHARED_VARIABLES, (result) => result);
refuseMissingMethods(SparkContext.prototype, SPARK_CONTEXT_METHODS);
