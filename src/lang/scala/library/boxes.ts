import { doubleText } from "../../../engine/values/digits";
import { compare, compareNumbers } from "../values/any";
import { BigNumber } from "../values/big-numbers";
import { itself } from "../values/functions";
import {
  Char,
  double,
  Float,
  isNumeric,
  magnitude,
  truncateToInt,
  truncateToLong,
  unbox,
  zeroOf,
  type Boxed,
  type Double,
} from "../values/numbers";
import { failure } from "../values/throwable";
import {
  CLASSES,
  declareClass,
  declareMembers,
  declareObject,
} from "./catalog";
import { parseDouble, parseWhole } from "./parsing";

// java.lang's boxes. At run time a box is the plain value, or null, which unboxes to zero.

const LANG = { in: "java.lang" };

const sizeOfNumber = (
  value: number | bigint | Boxed | BigNumber,
): number | bigint =>
  value instanceof BigNumber ? value.approximate : magnitude(value);
declareClass("Number extends Serializable", {
  ...LANG,
  test: (value) =>
    value instanceof BigNumber ||
    (isNumeric(value) && !(value instanceof Char)),
});
declareMembers<number | bigint | Boxed>("Number", {
  "doubleValue: Double": (self) => Number(sizeOfNumber(self)),
  "longValue: Long": (self) =>
    typeof self === "bigint"
      ? self
      : truncateToLong(Number(sizeOfNumber(self))),
  "intValue: Int": (self) =>
    typeof self === "bigint"
      ? Number(BigInt.asIntN(32, self))
      : truncateToInt(Number(sizeOfNumber(self))),
});

for (const [id, box] of Object.entries({
  Int: "Integer",
  Long: "java.Long",
  Double: "java.Double",
  Float: "java.Float",
  Char: "Character",
  Boolean: "java.Boolean",
})) {
  const isNumber = id !== "Char" && id !== "Boolean";
  const wrap =
    { Double: double, Float: (value: number) => new Float(value) }[id] ??
    itself;
  const unwrap = (value: unknown): unknown =>
    id === "Double" || id === "Float"
      ? unbox(value as Double)
      : (value ?? zeroOf(id));
  declareClass(
    `${box} extends Comparable[${box}] with ${isNumber ? "Number" : "Serializable"}`,
    {
      ...LANG,
      boxes: id,
      test: CLASSES.get(id)!.test,
    },
  );
  declareObject(box, {
    [`new, valueOf, implicit(x: ${id}): ${box}`]: wrap,
    [`implicit(x: ${box}): ${id}`]: unwrap,
  });
  declareObject(id, {
    [`box(x: ${id}): ${box}`]: wrap,
    [`unbox(x: Any): ${id}`]: unwrap,
  });
}

function parseInRadix(text: string, radix: number, bits: number): bigint {
  const digits = [...text.replace(/^[-+]/, "")].map((digit) =>
    parseInt(digit, radix),
  );
  if (digits.length > 0 && !digits.includes(NaN)) {
    const size = digits.reduce(
      (total, digit) => total * BigInt(radix) + BigInt(digit),
      0n,
    );
    const value = text.startsWith("-") ? -size : size;
    if (BigInt.asIntN(bits, value) === value) return value;
  }
  throw failure(
    "NumberFormatException",
    `For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`,
  );
}

const bitsOf = (x: number | bigint): string =>
  BigInt.asUintN(typeof x === "number" ? 32 : 64, BigInt(x)).toString(2);
const inRadix =
  (radix: number) =>
  (x: number | bigint): string =>
    BigInt(`0b${bitsOf(x)}`).toString(radix);

for (const [id, box, bits, from] of [
  ["Int", "Integer", 32, Number],
  ["Long", "java.Long", 64, BigInt],
] as const) {
  const parse = (text: string, radix?: number): unknown =>
    from(radix ? parseInRadix(text, radix, bits) : parseWhole(text, bits));
  const least = -(2n ** BigInt(bits - 1));
  declareObject(box, {
    [`MAX_VALUE: ${id}`]: () => from(~least),
    [`MIN_VALUE: ${id}`]: () => from(least),
    [`parse${id}(text: String, radix: Int = 10): ${id}`]: parse,
    [`new, valueOf(text: String, radix: Int = 10): ${box}`]: parse,
    [`toString(x: ${id}, radix: Int = 10): String`]: (
      x: number,
      radix?: number,
    ) => x.toString(radix),
    [`compare(x: ${id}, y: ${id}): Int`]: compareNumbers,
    [`max(x: ${id}, y: ${id}): ${id}`]: (x: number, y: number) =>
      x > y ? x : y,
    [`min(x: ${id}, y: ${id}): ${id}`]: (x: number, y: number) =>
      x < y ? x : y,
    [`signum(x: ${id}): Int`]: (x: number) => Math.sign(Number(x)),
    [`bitCount(x: ${id}): Int`]: (x: number) =>
      bitsOf(x).replaceAll("0", "").length,
    [`numberOfLeadingZeros(x: ${id}): Int`]: (x: number) =>
      x ? bits - bitsOf(x).length : bits,
    [`numberOfTrailingZeros(x: ${id}): Int`]: (x: number) =>
      x ? /0*$/.exec(bitsOf(x))![0].length : bits,
    [`toBinaryString(x: ${id}): String`]: bitsOf,
    [`toOctalString(x: ${id}): String`]: inRadix(8),
    [`toHexString(x: ${id}): String`]: inRadix(16),
  });
  declareMembers<number>(id, {
    "toBinaryString: String": bitsOf,
    "toOctalString: String": inRadix(8),
    "toHexString: String": inRadix(16),
  });
}

declareObject("java.Double", {
  "parseDouble(text: String): Double": parseDouble,
  "valueOf(text: String): java.Double": (text: string) =>
    double(parseDouble(text)),
  "compare(x: Double, y: Double): Int": compareNumbers,
  "isNaN(x: Double): Boolean": Number.isNaN,
  "isFinite(x: Double): Boolean": Number.isFinite,
  "isInfinite(x: Double): Boolean": (x: number) => Math.abs(x) === Infinity,
  "toString(x: Double): String": (x: number) => doubleText(x),
  "MAX_VALUE: Double": () => Number.MAX_VALUE,
  "MIN_VALUE: Double": () => Number.MIN_VALUE,
  "POSITIVE_INFINITY: Double": () => Infinity,
  "NEGATIVE_INFINITY: Double": () => -Infinity,
  "NaN: Double": () => NaN,
});
declareObject("java.Float", { "parseFloat(text: String): Float": parseDouble });
declareObject("java.Boolean", {
  "parseBoolean(text: String): Boolean": (text: string | null) =>
    text?.toLowerCase() === "true",
  "compare(x: Boolean, y: Boolean): Int": compare,
});
