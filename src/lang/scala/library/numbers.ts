import { isInt } from "../../../engine/values/value";
import { compareNumbers } from "../values/any";
import { signOf } from "../values/big-numbers";
import { JvmClass } from "../values/jvm-class";
import {
  absInt,
  absLong,
  Byte,
  char,
  Char,
  Float,
  INT_MAX,
  INT_MIN,
  LONG_MAX,
  LONG_MIN,
  magnitude,
  roundToLong,
  Short,
  truncateToInt,
  truncateToLong,
  WholeDouble,
  type Boxed,
} from "../values/numbers";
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
    "isValidInt: Boolean": (self) => magnitude(self) == toInt(self),
    "getClass: Class[Any]": () => new JvmClass(id.toLowerCase()),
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
  "getClass: Class[Any]": () => new JvmClass("boolean"),
  "compare, compareTo(that: Boolean): Int": (self, that: boolean) =>
    Number(self) - Number(that),
});

declareMembers<number>("Int", {
  "abs: Int": absInt,
  "sign, signum: Int": Math.sign,
});
declareMembers<bigint>("Long", {
  "abs: Long": absLong,
  "signum: Int": (self) => Math.sign(Number(self)),
  "sign: Long": (self) => BigInt(signOf(self)),
});
for (const id of ["Double", "Float"]) {
  declareMembers<number>(id, {
    [`abs: ${id}`]: Math.abs,
    [`floor: ${id}`]: Math.floor,
    [`ceil: ${id}`]: Math.ceil,
    [`sign: ${id}`]: Math.sign,
    "signum: Int": (self) => Math.sign(self) | 0,
    "isNaN: Boolean": Number.isNaN,
    "isFinite: Boolean": Number.isFinite,
    "isWhole: Boolean": Number.isInteger,
    "isPosInfinity: Boolean": (self) => self === Infinity,
    "isNegInfinity: Boolean": (self) => self === -Infinity,
    "isInfinite, isInfinity: Boolean": (self) => Math.abs(self) === Infinity,
  });
}
declareMembers<number>("Double", {
  "round: Long": roundToLong,
  "toRadians: Double": (self) => self * (Math.PI / 180),
  "toDegrees: Double": (self) => self * (180 / Math.PI),
});
declareMembers<number>("Float", {
  "round: Int": (self) => truncateToInt(Math.round(self)),
});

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
