import {
  broadcast,
  oldAccumulator,
  register,
} from "../../../engine/operations/shared-variables";
import { shippable } from "../../../engine/serializer/portable";
import { AccumulatorV2 } from "../../../engine/shared/accumulator";
import { Broadcast } from "../../../engine/shared/broadcast";
import {
  CollectionAccumulator,
  DoubleAccumulator,
  LongAccumulator,
  type Accumulator,
  type NumberAccumulator,
  type Plus,
} from "../../../engine/shared/built-in-accumulators";
import {
  declareClass,
  declareMembers,
  declareObject,
} from "../library/catalog";
import type { Numeric } from "../library/numeric";
import { optionOf } from "../values/wrapper";
import { declareContextCalls } from "./calls";
import { SCALA } from "./dialect";

const UTIL = "org.apache.spark.util";

declareClass("Broadcast[T] extends Serializable", {
  in: "org.apache.spark.broadcast",
  located: true,
  test: (value) => value instanceof Broadcast,
});
declareMembers<Broadcast>("Broadcast[T]", {
  "value: T": (self) => self.value,
  "id: Long": (self) => BigInt(self.id()),
  "unpersist(): Unit": (self) => self.unpersist(),
  "unpersist(blocking: Boolean): Unit": (self) => self.unpersist(),
  "destroy(): Unit": (self) => self.destroy(),
});

declareClass("AccumulatorV2[I, O] extends Serializable", {
  in: UTIL,
  base: AccumulatorV2,
  abstract: ["isZero", "copy", "reset", "add", "merge", "value"],
  test: (value) => value instanceof AccumulatorV2,
});
declareMembers<AccumulatorV2>("AccumulatorV2[I, O]", {
  "add(v: I): Unit": (self, value) => self.add(value),
  "value: O": (self) => self.currentValue(),
  "isZero: Boolean": (self) => self.isZero(),
  "reset(): Unit": (self) => self.reset(),
  "copy(): Self": (self) => self.copy(),
  "copyAndReset(): Self": (self) => self.copyAndReset(),
  "merge(other: AccumulatorV2[I, O]): Unit": (self, other: AccumulatorV2) =>
    self.merge(other),
  "isRegistered: Boolean": (self) => self.isRegistered(),
  "id: Long": (self) => BigInt(self.id()),
  "name: Option[String]": (self) => optionOf(self.name()),
});

const BUILT_IN = [
  {
    id: "LongAccumulator",
    params: "",
    parent: "Long, Long",
    type: LongAccumulator,
  },
  {
    id: "DoubleAccumulator",
    params: "",
    parent: "Double, Double",
    type: DoubleAccumulator,
  },
  {
    id: "CollectionAccumulator",
    params: "[T]",
    parent: "T, java.List[T]",
    type: CollectionAccumulator,
  },
];
for (const { id, params, parent, type } of BUILT_IN) {
  const method = id[0].toLowerCase() + id.slice(1);
  declareClass(`${id}${params} extends AccumulatorV2[${parent}]`, {
    in: UTIL,
    test: (value) => value instanceof type,
  });
  declareObject(id, {
    [`new${params}(): ${id}${params}`]: () => new type(SCALA),
  });
  declareContextCalls({
    [`${method}${params}(): ${id}${params}`]: (driver) =>
      register(driver, new type(SCALA)),
    [`${method}${params}(name: String): ${id}${params}`]: (
      driver,
      name: string,
    ) => register(driver, new type(SCALA), name),
  });
}
for (const number of ["Long", "Double"]) {
  declareMembers<NumberAccumulator<number>>(`${number}Accumulator`, {
    [`sum: ${number}`]: (self) =>
      number === "Long" ? self.sum() : SCALA.magnitude(self.sum()),
    "count: Long": (self) => self.count(),
    "avg: Double": (self) => self.avg(),
  });
}

declareClass("Accumulator[T] extends Serializable", { in: "org.apache.spark" });
declareMembers<Accumulator>("Accumulator[T]", {
  "+=, add(term: T): Unit": (self, value) => self.add(value),
  "value: T": (self) => self.value,
  "localValue: T": (self) => self.currentValue(),
  "setValue, value_=(newValue: T): Unit": (self, value) => (self.value = value),
  "name: Option[String]": (self) => optionOf(self.name()),
});

const adding = shippable(
  "scala.adding",
  (num: Numeric): Plus =>
    (total, more) =>
      num.plus(total, more),
);

declareContextCalls({
  "broadcast[T](value: T): Broadcast[T]": broadcast,
  "register[I, O](acc: AccumulatorV2[I, O], name: String = none): Unit":
    register,
  "accumulator[T](initialValue: T, name: String = none)(using num: Numeric[T]): Accumulator[T]":
    (driver, initial, name: string | undefined, num: Numeric) =>
      oldAccumulator(driver, initial, num.fromInt(0), adding(num), name),
});
