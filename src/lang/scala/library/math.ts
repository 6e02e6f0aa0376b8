import type { Runtime } from "../runtime/runtime";
import { signOf } from "../values/big-numbers";
import {
  cbrt,
  cos,
  exp,
  hypot,
  log,
  log10,
  pow,
  sin,
  tan,
} from "../values/elementary-functions";
import {
  absInt,
  absLong,
  divisor,
  roundToLong,
  truncateToInt,
} from "../values/numbers";
import { failure } from "../values/throwable";
import { declareObject, type Implementation } from "./catalog";

// scala.math and java.lang.Math.

const AS_IN_JAVASCRIPT = [
  "sqrt",
  "expm1",
  "log1p",
  "asin",
  "acos",
  "atan",
  "sinh",
  "cosh",
  "tanh",
  "floor",
  "ceil",
  "abs",
] as const;

function rint(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

const floorMod = (x: bigint, y: bigint): bigint => ((x % divisor(y)) + y) % y;
const floorDiv = (x: bigint, y: bigint): bigint => (x - floorMod(x, y)) / y;

/** Operations on whole numbers that cannot overflow, or that say so when they do. */
function wholeOperations(
  id: string,
  bits: number,
  from: (value: bigint) => unknown,
): Record<string, Implementation> {
  const exact = (value: bigint): unknown => {
    if (BigInt.asIntN(bits, value) === value) return from(value);
    throw failure(
      "ArithmeticException",
      `${id === "Int" ? "integer" : "long"} overflow`,
    );
  };
  const both = `(x: ${id}, y: ${id}): ${id}`;
  return {
    [`floorMod${both}`]: (x: bigint, y: bigint) =>
      from(floorMod(BigInt(x), BigInt(y))),
    [`floorDiv${both}`]: (x: bigint, y: bigint) =>
      from(BigInt.asIntN(bits, floorDiv(BigInt(x), BigInt(y)))),
    [`addExact${both}`]: (x: bigint, y: bigint) => exact(BigInt(x) + BigInt(y)),
    [`subtractExact${both}`]: (x: bigint, y: bigint) =>
      exact(BigInt(x) - BigInt(y)),
    [`multiplyExact${both}`]: (x: bigint, y: bigint) =>
      exact(BigInt(x) * BigInt(y)),
    [`to${id}Exact(x: Long): ${id}`]: exact,
    [`max${both}`]: (x: bigint, y: bigint) => (x > y ? x : y),
    [`min${both}`]: (x: bigint, y: bigint) => (x < y ? x : y),
  };
}

const MATH = {
  ...wholeOperations("Int", 32, Number),
  ...wholeOperations("Long", 64, BigInt),
  ...Object.fromEntries(
    AS_IN_JAVASCRIPT.map((name) => [`${name}(x: Double): Double`, Math[name]]),
  ),
  "cbrt(x: Double): Double": cbrt,
  "exp(x: Double): Double": exp,
  "log(x: Double): Double": log,
  "log10(x: Double): Double": log10,
  "pow(x: Double, y: Double): Double": pow,
  "sin(x: Double): Double": sin,
  "cos(x: Double): Double": cos,
  "tan(x: Double): Double": tan,
  "hypot(x: Double, y: Double): Double": hypot,
  "abs(x: Int): Int": absInt,
  "abs(x: Long): Long": absLong,
  "abs(x: Float): Float": Math.abs,
  "max(x: Float, y: Float): Float": Math.max,
  "max(x: Double, y: Double): Double": Math.max,
  "min(x: Float, y: Float): Float": Math.min,
  "min(x: Double, y: Double): Double": Math.min,
  "signum(x: Float): Float": Math.sign,
  "signum(x: Double): Double": Math.sign,
  "round(x: Float): Int": (x: number) => truncateToInt(Math.round(x)),
  "round(x: Double): Long": roundToLong,
  "rint(x: Double): Double": rint,
  "atan2(y: Double, x: Double): Double": Math.atan2,
  "copySign(size: Double, sign: Double): Double": (
    size: number,
    sign: number,
  ) => (sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size)),
  "toRadians(x: Double): Double": (x: number) => x * (Math.PI / 180),
  "toDegrees(x: Double): Double": (x: number) => x * (180 / Math.PI),
  "Pi, PI: Double": () => Math.PI,
  "E: Double": () => Math.E,
  "random(using runtime: Runtime): Double": (runtime: Runtime) =>
    runtime.process.random(),
};
declareObject("Math", MATH, { in: "java.lang" });
declareObject("scala.math.package", {
  ...MATH,
  "signum(x: Int): Int": Math.sign,
  "signum(x: Long): Long": (x: bigint) => BigInt(signOf(x)),
  "round(x: Long): Long": (x: bigint) => x,
});
