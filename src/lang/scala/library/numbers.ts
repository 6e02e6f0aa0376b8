import { isInt } from "../../../engine/values/value";
import type { Runtime } from "../runtime/runtime";
import { compareNumbers } from "../values/any";
import {
  Byte,
  char,
  Char,
  divisor,
  Float,
  INT_MAX,
  INT_MIN,
  LONG_MAX,
  LONG_MIN,
  magnitude,
  Short,
  truncateToInt,
  truncateToLong,
  WholeDouble,
  wrapLong,
  type Boxed,
} from "../values/numbers";
import { NumericRange, Range } from "../values/sequences";
import { failure } from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";

type Numeric = number | bigint | Boxed;

const TESTS: Record<string, (value: unknown) => boolean> = {
  Int: (value) => typeof value === "number" && isInt(value),
  Long: (value) => typeof value === "bigint",
  Double: (value) =>
    typeof value === "number" ? !isInt(value) : value instanceof WholeDouble,
  Float: (value) => value instanceof Float,
  Char: (value) => value instanceof Char,
  Short: (value) => value instanceof Short,
  Byte: (value) => value instanceof Byte,
};

for (const [id, test] of Object.entries(TESTS)) {
  declareClass(id, { in: "scala", test });
  const isFractional = id === "Double" || id === "Float";
  const toInt = (self: Numeric): number =>
    typeof self === "bigint"
      ? Number(BigInt.asIntN(32, self))
      : truncateToInt(magnitude(self) as number);
  declareMembers<Numeric>(id, {
    "toInt, intValue: Int": toInt,
    "toLong, longValue: Long": (self) =>
      isFractional ? truncateToLong(self as number) : BigInt(magnitude(self)),
    "toDouble, doubleValue: Double": (self) => Number(magnitude(self)),
    "toFloat, floatValue: Float": (self) => Number(magnitude(self)),
    "toChar: Char": (self) => char(toInt(self) & 0xffff),
    "toShort: Short": (self) => new Short((toInt(self) << 16) >> 16),
    "toByte: Byte": (self) => new Byte((toInt(self) << 24) >> 24),
    [`compare, compareTo(that: ${id}): Int`]: (self, that: Numeric) =>
      id === "Char"
        ? toInt(self) - toInt(that)
        : compareNumbers(magnitude(self), magnitude(that)),
    [`max(that: ${id}): ${id}`]: (self, that: Numeric) =>
      isFractional
        ? Math.max(self as number, that as number)
        : magnitude(self) >= magnitude(that)
          ? self
          : that,
    [`min(that: ${id}): ${id}`]: (self, that: Numeric) =>
      isFractional
        ? Math.min(self as number, that as number)
        : magnitude(self) <= magnitude(that)
          ? self
          : that,
  });
}

declareClass("Boolean", {
  in: "scala",
  test: (value) => typeof value === "boolean",
});
declareMembers<boolean>("Boolean", {
  "compare, compareTo(that: Boolean): Int": (self, that: boolean) =>
    Number(self) - Number(that),
});

const absInt = (x: number): number => Math.abs(x) | 0;
const absLong = (x: bigint): bigint => wrapLong(x < 0n ? -x : x);
const round = (x: number): bigint => truncateToLong(Math.round(x));

const floorMod = (x: number, y: number): number =>
  (((x % divisor(y)) + y) % y) | 0;

function rint(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export function longRange(
  start: bigint,
  end: bigint,
  step: bigint,
  isInclusive: boolean,
): NumericRange {
  if (step === 0n)
    throw failure("IllegalArgumentException", "step cannot be 0.");
  const items: bigint[] = [];
  for (
    let n = start;
    (step > 0n ? n < end : n > end) || (isInclusive && n === end);
    n += step
  )
    items.push(n);
  return new NumericRange(start, end, step, isInclusive, items);
}

function charRange(start: Char, end: Char, isInclusive: boolean): NumericRange {
  const codes = new Range(start.value, end.value, 1, isInclusive)
    .items as number[];
  return new NumericRange(start, end, 1, isInclusive, codes.map(char));
}

declareMembers<number>("Int", {
  "abs: Int": absInt,
  "sign, signum: Int": Math.sign,
  "to(end: Int, step: Int = 1): Range": (self, end: number, step: number = 1) =>
    new Range(self, end, step, true),
  "until(end: Int, step: Int = 1): Range": (
    self,
    end: number,
    step: number = 1,
  ) => new Range(self, end, step, false),
});
declareMembers<bigint>("Long", {
  "abs: Long": absLong,
  "signum: Int": (self) => Math.sign(Number(self)),
  "to(end: Long, step: Long = 1): NumericRange[Long]": (
    self,
    end: bigint,
    step: bigint = 1n,
  ) => longRange(self, end, step, true),
  "until(end: Long, step: Long = 1): NumericRange[Long]": (
    self,
    end: bigint,
    step: bigint = 1n,
  ) => longRange(self, end, step, false),
});
for (const id of ["Double", "Float"]) {
  declareMembers<number>(id, {
    [`abs: ${id}`]: Math.abs,
    [`floor: ${id}`]: Math.floor,
    [`ceil: ${id}`]: Math.ceil,
    [`sign: ${id}`]: Math.sign,
    "isNaN: Boolean": Number.isNaN,
    "isFinite: Boolean": Number.isFinite,
    "isWhole: Boolean": Number.isInteger,
    "isInfinite, isInfinity: Boolean": (self) => Math.abs(self) === Infinity,
  });
}
declareMembers<number>("Double", {
  "round: Long": round,
  "toRadians: Double": (self) => self * (Math.PI / 180),
  "toDegrees: Double": (self) => self * (180 / Math.PI),
});
declareMembers<number>("Float", {
  "round: Int": (self) => truncateToInt(Math.round(self)),
});

const is =
  (pattern: RegExp) =>
  (self: Char): boolean =>
    pattern.test(String(self));
const recased =
  (change: (text: string) => string) =>
  (self: Char): Char => {
    const text = change(String(self));
    return text.length === 1 ? char(text.charCodeAt(0)) : self;
  };
const CHAR_QUESTIONS = {
  isDigit: is(/\p{Nd}/u),
  isLetter: is(/\p{L}/u),
  isLetterOrDigit: is(/[\p{L}\p{Nd}]/u),
  "isUpper, isUpperCase": is(/\p{Uppercase}/u),
  "isLower, isLowerCase": is(/\p{Lowercase}/u),
  isWhitespace: is(/[^\S\xa0\u2007\u202f\ufeff]/),
  isSpaceChar: is(/\p{Z}/u),
};
const [toUpper, toLower] = [
  recased((text) => text.toUpperCase()),
  recased((text) => text.toLowerCase()),
];
const asDigit = (self: Char): number =>
  /[a-z\d]/i.test(String(self)) ? parseInt(String(self), 36) : -1;
const questions = (params: string): Record<string, (self: Char) => boolean> =>
  Object.fromEntries(
    Object.entries(CHAR_QUESTIONS).map(([name, ask]) => [
      `${name}${params}: Boolean`,
      ask,
    ]),
  );
declareMembers<Char>("Char", {
  ...questions(""),
  "toUpper: Char": toUpper,
  "toLower: Char": toLower,
  "asDigit, getNumericValue: Int": asDigit,
  "to(end: Char): NumericRange[Char]": (self, end: Char) =>
    charRange(self, end, true),
  "until(end: Char): NumericRange[Char]": (self, end: Char) =>
    charRange(self, end, false),
});
declareObject(
  "Character",
  {
    ...questions("(c: Char)"),
    "toUpperCase(c: Char): Char": toUpper,
    "toLowerCase(c: Char): Char": toLower,
    "getNumericValue(c: Char): Int": asDigit,
  },
  { in: "java.lang" },
);

const malformed = (text: string | null): Error =>
  failure(
    "NumberFormatException",
    text === null ? "Cannot parse null string" : `For input string: "${text}"`,
  );

export function parseWhole(text: string, bits: number): bigint {
  const value = /^[-+]?\d+$/.test(text) ? BigInt(text) : undefined;
  if (value === undefined || BigInt.asIntN(bits, value) !== value)
    throw malformed(text);
  return value;
}

export function parseDouble(given: string): number {
  const text = given.trim();
  if (text === "") throw failure("NumberFormatException", "empty String");
  if (
    /^[-+]?(NaN|Infinity|(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?[dDfF]?)$/.test(text)
  )
    return parseFloat(text);
  throw /^[-+]?\d*\.\d*\./.test(text)
    ? failure("NumberFormatException", "multiple points")
    : malformed(text);
}

const constant =
  <T>(value: T) =>
  (): T =>
    value;
declareObject(
  "Int",
  { "MaxValue: Int": constant(INT_MAX), "MinValue: Int": constant(INT_MIN) },
  { in: "scala" },
);
declareObject("Long", {
  "MaxValue: Long": constant(LONG_MAX),
  "MinValue: Long": constant(LONG_MIN),
});
declareObject("Short", {
  "MaxValue: Short": constant(new Short(32767)),
  "MinValue: Short": constant(new Short(-32768)),
});
declareObject("Byte", {
  "MaxValue: Byte": constant(new Byte(127)),
  "MinValue: Byte": constant(new Byte(-128)),
});
declareObject("Char", {
  "MaxValue: Char": constant(char(65535)),
  "MinValue: Char": constant(char(0)),
});
for (const [id, largest, smallest] of [
  ["Double", Number.MAX_VALUE, Number.MIN_VALUE],
  ["Float", 3.4028234663852886e38, 2 ** -149],
] as const) {
  const values = {
    MaxValue: largest,
    MinValue: -largest,
    MinPositiveValue: smallest,
    NaN: NaN,
    PositiveInfinity: Infinity,
    NegativeInfinity: -Infinity,
  };
  declareObject(
    id,
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        `${name}: ${id}`,
        constant(value),
      ]),
    ),
  );
}

const UNARY = [
  "sqrt",
  "cbrt",
  "exp",
  "expm1",
  "log",
  "log10",
  "log1p",
  "sin",
  "cos",
  "tan",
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
const MATH = {
  "abs(x: Int): Int": absInt,
  "abs(x: Long): Long": absLong,
  "abs(x: Float): Float": Math.abs,
  ...Object.fromEntries(
    UNARY.map((name) => [`${name}(x: Double): Double`, Math[name]]),
  ),
  "max(x: Int, y: Int): Int": Math.max,
  "max(x: Long, y: Long): Long": (x: bigint, y: bigint) => (x > y ? x : y),
  "max(x: Float, y: Float): Float": Math.max,
  "max(x: Double, y: Double): Double": Math.max,
  "min(x: Int, y: Int): Int": Math.min,
  "min(x: Long, y: Long): Long": (x: bigint, y: bigint) => (x < y ? x : y),
  "min(x: Float, y: Float): Float": Math.min,
  "min(x: Double, y: Double): Double": Math.min,
  "signum(x: Int): Int": Math.sign,
  "signum(x: Double): Double": Math.sign,
  "round(x: Long): Long": (x: bigint) => x,
  "round(x: Float): Int": (x: number) => truncateToInt(Math.round(x)),
  "round(x: Double): Long": round,
  "rint(x: Double): Double": rint,
  "pow(x: Double, y: Double): Double": Math.pow,
  "hypot(x: Double, y: Double): Double": (x: number, y: number) =>
    Math.sqrt(x * x + y * y),
  "atan2(y: Double, x: Double): Double": Math.atan2,
  "toRadians(x: Double): Double": (x: number) => x * (Math.PI / 180),
  "toDegrees(x: Double): Double": (x: number) => x * (180 / Math.PI),
  "floorMod(x: Int, y: Int): Int": floorMod,
  "floorDiv(x: Int, y: Int): Int": (x: number, y: number) =>
    Math.floor(x / divisor(y)) | 0,
  "floorMod(x: Long, y: Long): Long": (x: bigint, y: bigint) =>
    ((x % divisor(y)) + y) % y,
  "Pi, PI: Double": constant(Math.PI),
  "E: Double": constant(Math.E),
  "random(using runtime: Runtime): Double": (runtime: Runtime) =>
    runtime.process.random(),
};
declareObject("scala.math.package", MATH);
declareObject("Math", MATH, { in: "java.lang" });
