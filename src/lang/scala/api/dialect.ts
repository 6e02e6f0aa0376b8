import { portable } from "../../../engine/serializer/portable";
import type { Dialect } from "../../../engine/values/dialect";
import { echoText } from "../runtime/echo-text";
import { show } from "../values/any";
import { double, Float, isNumeric, magnitude } from "../values/numbers";
import { ArrayBacked } from "../values/sequences";
import { NONE, some } from "../values/wrapper";
import { putTogether, takeApart } from "./stored-values";

export const SCALA = portable<Dialect>("scala.dialect", {
  long: (value) => BigInt(value),
  double,
  float: (value) => new Float(value),
  magnitude: (value) =>
    isNumeric(value) ? Number(magnitude(value)) : undefined,
  // Spark's CompactBuffer, which prints as a Seq.
  group: (values) => new ArrayBacked("Seq", values),
  members: (group) => (group as ArrayBacked).array,
  present: (value) => some(value),
  absent: NONE,
  text: show,
  sketch: (value) => (typeof value === "string" ? value : echoText(value)),
  takeApart,
  putTogether,
});
