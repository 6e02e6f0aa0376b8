import {
  broadcast,
  oldAccumulator,
  register,
} from "../../../engine/operations/shared-variables";
import { portable } from "../../../engine/serializer/portable";
import { AccumulatorV2 } from "../../../engine/shared/accumulator";
import {
  CollectionAccumulator,
  DoubleAccumulator,
  LongAccumulator,
  type Plus,
} from "../../../engine/shared/built-in-accumulators";
import type { SparkContext as Driver } from "../../../engine/spark-context";
import { EngineError } from "../../../engine/errors";
import { wrongArgument, type Arguments, type Methods } from "./arguments";
import { RDD } from "./rdd";

const addingNumbers = portable<Plus>(
  "typescript.addingNumbers",
  (total, more) => {
    if (typeof more !== "number") throw wrongArgument("add", "a number", more);
    return (total as number) + more;
  },
);

function ownAccumulator(given: Arguments): AccumulatorV2 {
  const accumulator = given.instance(AccumulatorV2, "an AccumulatorV2");
  const absent = (["isZero", "copy", "reset", "add", "merge"] as const).find(
    (name) => typeof accumulator[name] !== "function",
  );
  if (absent)
    throw new EngineError(
      "TypeError",
      `An accumulator needs a method ${absent}().`,
    );
  return accumulator;
}

export const SHARED_VARIABLES: Methods<{ driver: Driver }> = {
  broadcast: ({ driver }, given) =>
    broadcast(
      driver,
      given.upcoming instanceof RDD ? given.rdd() : given.any(),
    ),
  longAccumulator: ({ driver }, given) =>
    register(
      driver,
      new LongAccumulator(driver.dialect),
      given.optional("string"),
    ),
  doubleAccumulator: ({ driver }, given) =>
    register(
      driver,
      new DoubleAccumulator(driver.dialect),
      given.optional("string"),
    ),
  collectionAccumulator: ({ driver }, given) =>
    register(
      driver,
      new CollectionAccumulator(driver.dialect),
      given.optional("string"),
    ),
  accumulator: ({ driver }, given) =>
    oldAccumulator(
      driver,
      given.number(),
      0,
      addingNumbers,
      given.optional("string"),
    ),
  register: ({ driver }, given) =>
    void register(driver, ownAccumulator(given), given.optional("string")),
};
