import { sparkException, unsupported } from "../../../engine/errors";
import { Partitioner } from "../../../engine/partitioner/partitioner";
import type { Process } from "../../../engine/process";
import { Serializable } from "../../../engine/serializer/portable";
import { AccumulatorV2 } from "../../../engine/shared/accumulator";
import {
  STORAGE_LEVELS,
  StorageLevel,
} from "../../../engine/storage/storage-level";
import { wrongArgument } from "./arguments";
import type { GLOBAL_NAMES } from "./names";
import { HASH_PARTITIONER, RANGE_PARTITIONER } from "./partitioners";
import { printing } from "./printing";
import { RDD } from "./rdd";
import { SparkConf, SparkContext } from "./spark-context";
import { taskContext } from "./task-context";

export type Globals = Record<(typeof GLOBAL_NAMES)[number], unknown>;

/** One process's globals. Only the driver's are ever attached to a context. */
export function createGlobals(process: Process): {
  globals: Globals;
  attach(sc: SparkContext): void;
} {
  let sc: SparkContext | undefined;
  const globals: Globals = {
    ...printing(process),
    Math: seededMath(process),
    RDD,
    SparkConf,
    SparkContext: contextConstructor(() => sc),
    Partitioner,
    HashPartitioner: HASH_PARTITIONER,
    TaskContext: taskContext(process),
    Serializable,
    RangePartitioner: RANGE_PARTITIONER,
    StorageLevel: Object.assign(StorageLevel, STORAGE_LEVELS),
    AccumulatorV2,
    setTimeout: refusedTimer("setTimeout"),
    setInterval: refusedTimer("setInterval"),
  };
  return { globals, attach: (context) => (sc = context) };
}

function seededMath(process: Process): Math {
  const members = Object.getOwnPropertyDescriptors(Math);
  return Object.defineProperties(
    {},
    { ...members, random: { value: () => process.random() } },
  ) as Math;
}

/** `new SparkContext(conf)` and `new SparkContext(master, appName)`. */
function contextConstructor(attached: () => SparkContext | undefined): unknown {
  const confFrom = (given: unknown = new SparkConf()): SparkConf => {
    if (given instanceof SparkConf) return given;
    if (typeof given === "string") return new SparkConf().setMaster(given);
    throw wrongArgument("SparkContext", "a SparkConf", given);
  };
  return new Proxy(SparkContext, {
    construct(_target, [conf]) {
      const sc = attached();
      if (!sc)
        throw sparkException(
          "SparkContext should only be created and accessed on the driver.",
        );
      sc.driver.configure(confFrom(conf).entries);
      return sc;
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
