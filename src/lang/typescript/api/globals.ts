import { sparkException, unsupported } from "../../../engine/errors";
import {
  HashPartitioner,
  Partitioner,
} from "../../../engine/partitioner/partitioner";
import type { Process } from "../../../engine/process";
import { Serializable } from "../../../engine/serializer/portable";
import type { SparkContext as Driver } from "../../../engine/spark-context";
import { anInt, aString, wrongArgument } from "./arguments";
import type { GLOBAL_NAMES } from "./names";
import { printing } from "./printing";
import { RDD } from "./rdd";
import { refusedClass } from "./refusals";
import { SparkConf, SparkContext } from "./spark-context";

export type Globals = Record<(typeof GLOBAL_NAMES)[number], unknown>;

/** One process's globals. Only the driver's are ever attached to a context. */
export function createGlobals(process: Process): {
  globals: Globals;
  attach(driver: Driver): void;
} {
  let driver: Driver | undefined;
  const globals: Globals = {
    ...printing(process),
    Math: seededMath(process),
    RDD,
    SparkConf,
    SparkContext: contextConstructor(() => driver),
    Partitioner,
    HashPartitioner: new Proxy(HashPartitioner, {
      construct: (target, [count], subclass) =>
        Reflect.construct(
          target,
          [anInt("HashPartitioner", count)],
          subclass,
        ) as object,
    }),
    Serializable,
    RangePartitioner: refusedClass("RangePartitioner"),
    StorageLevel: refusedClass("StorageLevel"),
    AccumulatorV2: refusedClass("AccumulatorV2"),
    setTimeout: refusedTimer("setTimeout"),
    setInterval: refusedTimer("setInterval"),
  };
  return { globals, attach: (context) => (driver = context) };
}

function seededMath(process: Process): Math {
  const members = Object.getOwnPropertyDescriptors(Math);
  return Object.defineProperties(
    {},
    { ...members, random: { value: () => process.random() } },
  ) as Math;
}

/** `new SparkContext(conf)` and `new SparkContext(master, appName)`. */
function contextConstructor(attached: () => Driver | undefined): unknown {
  const confFrom = (given: unknown = new SparkConf()): SparkConf => {
    if (given instanceof SparkConf) return given;
    if (typeof given === "string")
      return new SparkConf().setMaster(aString("SparkContext", given));
    throw wrongArgument("SparkContext", "a SparkConf", given);
  };
  return new Proxy(SparkContext, {
    construct(_target, [conf]) {
      const driver = attached();
      if (!driver)
        throw sparkException(
          "SparkContext should only be created and accessed on the driver.",
        );
      driver.configure(confFrom(conf).entries);
      return new SparkContext(driver);
    },
  });
}

function refusedTimer(name: string): () => never {
  return () => {
    throw unsupported(
      `${name} is not supported.`,
      "A program runs from top to bottom, and actions wait for their results.",
    );
  };
}
