import { unsupported } from "../../../engine/errors";
import { portable } from "../../../engine/serializer/portable";
import type { Dialect } from "../../../engine/values/dialect";
import { isPlainObject, List } from "../../../engine/values/value";
import { echoText } from "../runtime/echo-text";
import { show } from "../values/any";
import { BigNumber } from "../values/big-numbers";
import { JavaList } from "../values/java-collections";
import { ScalaMap } from "../values/keyed";
import { double, Float, isNumeric, magnitude } from "../values/numbers";
import { ArrayBacked } from "../values/sequences";
import { NONE, some } from "../values/wrapper";
import { putTogether, takeApart } from "./stored-values";

function sketch(value: unknown): string {
  if (typeof value === "string") return value;
  // A captured var or lazy val lives in a cell, the only plain object that compiled code makes.
  if (typeof value === "object" && value !== null && isPlainObject(value))
    return "value" in value ? sketch(value.value) : "<lazy>";
  return echoText(value);
}

function checkKey(key: unknown): void {
  if (key instanceof List)
    throw unsupported(
      "A key that holds an Array is not supported. Spark compares Arrays by identity, so no two such keys would ever match.",
      "Make the Array a List, with toList.",
    );
  if (Array.isArray(key)) key.forEach(checkKey);
}

export const SCALA = portable<Dialect>("scala.dialect", {
  long: (value) => BigInt(value),
  double,
  float: (value) => new Float(value),
  magnitude(value) {
    if (value instanceof BigNumber) return value.approximate;
    return isNumeric(value) ? Number(magnitude(value)) : undefined;
  },
  // Spark's CompactBuffer, which prints as a Seq.
  group: (values) => new ArrayBacked("Seq", values),
  members: (group) => (group as ArrayBacked).array,
  javaList: (values) => new JavaList(values),
  hasLazyFields: true,
  present: (value) => some(value),
  absent: NONE,
  checkKey,
  entries: (value) => (value instanceof ScalaMap ? value.items : undefined),
  text: show,
  sketch,
  takeApart,
  putTogether,
});
