import { doubleText } from "../../../engine/values/digits";
import { unsupported } from "../../../engine/errors";
import {
  BigDecimal,
  BigInteger,
  divided,
  parseDecimal,
  precisionOf,
  ROUNDING_MODES,
  signOf,
  sizeOfWhole,
  withoutZeros,
  withPrecision,
  withScale,
  type BigNumber,
  type RoundingMode,
} from "../values/big-numbers";
import { wrapLong } from "../values/numbers";
import { failure } from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { declareNumeric } from "./numeric";

// BigInt and BigDecimal.

const MATH = { in: "scala scala.math" };
const big = (value: bigint | number): BigInteger =>
  new BigInteger(BigInt(value));
const wholeDecimal = (value: bigint | number): BigDecimal =>
  new BigDecimal(BigInt(value), 0);
const decimalOf = (value: number): BigDecimal =>
  parseDecimal(doubleText(value));

type Operation<N> = (left: N, right: N) => N;
const onWholes =
  (operate: Operation<bigint>): Operation<BigInteger> =>
  (left, right) =>
    big(operate(left.unscaled, right.unscaled));
const aligned =
  (operate: Operation<bigint>): Operation<BigDecimal> =>
  (left, right) => {
    const scale = Math.max(left.scale, right.scale);
    return withPrecision(
      new BigDecimal(
        operate(left.unscaledAt(scale), right.unscaledAt(scale)),
        scale,
      ),
      precisionOf(left),
    );
  };

function nonZero(value: bigint): bigint {
  if (value !== 0n) return value;
  throw failure("ArithmeticException", "BigInteger divide by zero");
}

const greatestDivisor: Operation<bigint> = (a, b) =>
  b === 0n ? sizeOfWhole(a) : greatestDivisor(b, a % b);
const modulo: Operation<bigint> = (a, b) => ((a % nonZero(b)) + b) % b;

function modPow(
  base: BigInteger,
  exponent: BigInteger,
  { unscaled: modulus }: BigInteger,
): BigInteger {
  if (exponent.unscaled < 0n)
    throw unsupported("modPow with a negative exponent is not supported.");
  let result = 1n;
  for (const bit of exponent.unscaled.toString(2))
    result = modulo(
      result * result * (bit === "1" ? base.unscaled : 1n),
      modulus,
    );
  return big(result);
}

function exponentOf(power: number): bigint {
  if (power < 0) throw failure("ArithmeticException", "Negative exponent");
  return BigInt(power);
}

function declareBigNumber<N extends BigNumber>(
  id: string,
  kind: abstract new (...parts: never[]) => N,
  fromInt: (value: number | bigint) => N,
  operations: Record<"plus" | "minus" | "times" | "div", Operation<N>>,
): void {
  const negate = (self: N): N => operations.times(self, fromInt(-1));
  declareClass(`${id} extends Ordered[${id}] with Serializable`, {
    ...MATH,
    test: (value) => value instanceof kind,
  });
  declareNumeric(id, {
    ...operations,
    fromInt,
    toDouble: (x: N) => x.approximate,
  });
  declareObject(id, {
    [`apply, valueOf, implicit(x: Int): ${id}`]: fromInt,
    [`apply, valueOf, implicit(x: Long): ${id}`]: fromInt,
  });
  declareMembers<N>(id, {
    [`+(that: ${id}): ${id}`]: operations.plus,
    [`-(that: ${id}): ${id}`]: operations.minus,
    [`*(that: ${id}): ${id}`]: operations.times,
    [`/(that: ${id}): ${id}`]: operations.div,
    [`unary_-(): ${id}`]: negate,
    [`abs: ${id}`]: (self) => (self.unscaled < 0n ? negate(self) : self),
    [`max(that: ${id}): ${id}`]: (self, that: N) =>
      self.compareTo(that) >= 0 ? self : that,
    [`min(that: ${id}): ${id}`]: (self, that: N) =>
      self.compareTo(that) <= 0 ? self : that,
    "signum: Int": (self) => signOf(self.unscaled),
    "toInt, intValue: Int": (self) => Number(BigInt.asIntN(32, self.whole)),
    "toLong, longValue: Long": (self) => wrapLong(self.whole),
    "toDouble, doubleValue: Double": (self) => self.approximate,
    "toFloat, floatValue: Float": (self) => self.approximate,
    "isWhole: Boolean": (self) => self.equals(self.whole),
    "isValidInt: Boolean": (self) => self.equals(BigInt.asIntN(32, self.whole)),
    "isValidLong: Boolean": (self) => self.equals(wrapLong(self.whole)),
  });
}

declareBigNumber("BigInt", BigInteger, big, {
  plus: onWholes((a, b) => a + b),
  minus: onWholes((a, b) => a - b),
  times: onWholes((a, b) => a * b),
  div: onWholes((a, b) => a / nonZero(b)),
});
declareObject("BigInt", {
  "apply(text: String): BigInt"(text: string) {
    if (/^[-+]?\d+$/.test(text)) return big(BigInt(text));
    throw failure(
      "NumberFormatException",
      text === "" ? "Zero length BigInteger" : `For input string: "${text}"`,
    );
  },
});
declareMembers<BigInteger>("BigInt", {
  "%(that: BigInt): BigInt": onWholes((a, b) => a % nonZero(b)),
  "mod(that: BigInt): BigInt": onWholes(modulo),
  "gcd(that: BigInt): BigInt": onWholes(greatestDivisor),
  "&(that: BigInt): BigInt": onWholes((a, b) => a & b),
  "|(that: BigInt): BigInt": onWholes((a, b) => a | b),
  "^(that: BigInt): BigInt": onWholes((a, b) => a ^ b),
  "<<(n: Int): BigInt": (self, n: number) => big(self.unscaled << BigInt(n)),
  ">>(n: Int): BigInt": (self, n: number) => big(self.unscaled >> BigInt(n)),
  "pow(exp: Int): BigInt": (self, exp: number) =>
    big(self.unscaled ** exponentOf(exp)),
  "modPow(exp: BigInt, m: BigInt): BigInt": modPow,
  "bitLength: Int": ({ unscaled }) =>
    (unscaled < 0n ? ~unscaled : unscaled).toString(2).replace(/^0/, "").length,
  "toString(radix: Int): String": (self, radix: number) =>
    self.unscaled.toString(radix),
});

declareBigNumber("BigDecimal", BigDecimal, wholeDecimal, {
  plus: aligned((a, b) => a + b),
  minus: aligned((a, b) => a - b),
  times: (a, b) =>
    withPrecision(
      new BigDecimal(a.unscaled * b.unscaled, a.scale + b.scale),
      precisionOf(a),
    ),
  div: divided,
});
declareObject("BigDecimal", {
  "apply, valueOf, decimal, implicit(x: Double): BigDecimal": decimalOf,
  "apply, exact(text: String): BigDecimal": parseDecimal,
  "apply(x: BigInt): BigDecimal": (x: BigInteger) => wholeDecimal(x.unscaled),
  "apply(unscaled: Long, scale: Int): BigDecimal": (
    unscaled: bigint,
    scale: number,
  ) => new BigDecimal(unscaled, scale),
  "RoundingMode: RoundingMode$": () => null,
});
declareMembers<BigDecimal>("BigDecimal", {
  "%(that: BigDecimal): BigDecimal": aligned((a, b) => a % nonZero(b)),
  "pow(n: Int): BigDecimal"(self, n: number) {
    const size = Math.abs(n);
    const power = new BigDecimal(
      self.unscaled ** BigInt(size),
      self.scale * size,
    );
    return n < 0 ? divided(wholeDecimal(1), power) : withPrecision(power);
  },
  "setScale(scale: Int, mode: RoundingMode = UNNECESSARY): BigDecimal":
    withScale,
  "round(context: MathContext): BigDecimal": (
    self,
    [precision, mode]: [number, RoundingMode],
  ) => withPrecision(self, precision || Infinity, mode),
  "scale: Int": (self) => self.scale,
  "precision: Int": (self) => self.precision,
  "toBigInt: BigInt": (self) => big(self.whole),
  "bigDecimal, underlying: java.BigDecimal": (self) => self,
});

declareClass("java.BigDecimal");
declareMembers<BigDecimal>("java.BigDecimal", {
  "stripTrailingZeros: java.BigDecimal": (self) =>
    withoutZeros(self.unscaled, self.scale, -Infinity),
  "toPlainString: String": (self) => self.toPlainString(),
});

declareClass("RoundingMode", {
  in: "BigDecimal$ scala.math.BigDecimal java.math",
});
declareObject(
  "RoundingMode",
  Object.fromEntries(
    Object.keys(ROUNDING_MODES).map((mode) => [
      `${mode}: RoundingMode`,
      () => mode,
    ]),
  ),
);
declareClass("MathContext", { in: "java.math" });
declareObject("MathContext", {
  "new(precision: Int, mode: RoundingMode = HALF_UP): MathContext": (
    precision: number,
    mode = "HALF_UP",
  ) => [precision, mode],
});
