import { portable, Serializable } from "../../../engine/serializer/portable";
import { scalaHash } from "../../../engine/values/hash";
import { mixLast } from "../../../engine/values/murmur3";
import { isNumeric, magnitude, wrapLong } from "./numbers";
import { failure } from "./throwable";

/** A number of any size: `unscaled` divided by ten to the `scale`. */
export abstract class BigNumber extends Serializable {
  constructor(
    readonly unscaled: bigint,
    readonly scale: number,
  ) {
    super();
  }

  /** Without its fraction. */
  get whole(): bigint {
    return this.scale >= 0
      ? this.unscaled / tenTo(this.scale)
      : this.unscaledAt(0);
  }

  get approximate(): number {
    return Number(`${this.unscaled}e${-this.scale}`);
  }

  /** `scale` is at least its own. */
  unscaledAt(scale: number): bigint {
    return this.unscaled * tenTo(scale - this.scale);
  }

  compareTo(other: BigNumber): number {
    const scale = Math.max(this.scale, other.scale);
    return signOf(this.unscaledAt(scale) - other.unscaledAt(scale));
  }

  equals(other: unknown): boolean {
    if (other instanceof BigNumber) return this.compareTo(other) === 0;
    if (!isNumeric(other)) return false;
    const plain = magnitude(other);
    return (
      Number.isFinite(Number(plain)) &&
      this.compareTo(parseDecimal(String(plain))) === 0
    );
  }

  /** It hashes as the plain number that it equals, if there is one. */
  hashCode(): number {
    const { whole, approximate } = this;
    if (this.equals(whole))
      return wrapLong(whole) === whole ? scalaHash(whole) : wordsHash(whole);
    if (this.equals(approximate)) return scalaHash(approximate);
    const { unscaled, scale } = withoutZeros(
      this.unscaled,
      this.scale,
      -Infinity,
    );
    return mixLast(wordsHash(unscaled), scale);
  }
}

export class BigInteger extends BigNumber {
  constructor(value: bigint) {
    super(value, 0);
  }

  get jvmClass(): string {
    return "scala.math.BigInt";
  }

  override toString(): string {
    return String(this.unscaled);
  }
}
portable("scala.BigInt", BigInteger);

export class BigDecimal extends BigNumber {
  get jvmClass(): string {
    return "scala.math.BigDecimal";
  }

  get precision(): number {
    return digitsOf(this.unscaled).length;
  }

  toPlainString(): string {
    if (this.scale <= 0) return String(this.whole);
    const digits = digitsOf(this.unscaled).padStart(this.scale + 1, "0");
    return `${this.unscaled < 0n ? "-" : ""}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  override toString(): string {
    const exponent = this.precision - 1 - this.scale;
    if (this.scale >= 0 && exponent >= -6) return this.toPlainString();
    const mantissa = new BigDecimal(
      this.unscaled,
      this.precision - 1,
    ).toPlainString();
    return `${mantissa}E${exponent > 0 ? "+" : ""}${exponent}`;
  }
}
portable("scala.BigDecimal", BigDecimal);

const tenTo = (power: number): bigint => 10n ** BigInt(power);
export const signOf = (value: bigint): number =>
  Number(value > 0n) - Number(value < 0n);
export const sizeOfWhole = (value: bigint): bigint =>
  value < 0n ? -value : value;
const digitsOf = (value: bigint): string => String(sizeOfWhole(value));

/** Java's hash of a BigInteger, over its 32-bit words. */
function wordsHash(value: bigint): number {
  const words: number[] = [];
  for (let rest = sizeOfWhole(value); rest > 0n; rest >>= 32n)
    words.unshift(Number(BigInt.asIntN(32, rest)));
  return Math.imul(
    words.reduce((hash, word) => (Math.imul(hash, 31) + word) | 0, 0),
    signOf(value),
  );
}

export function parseDecimal(text: string): BigDecimal {
  const parts = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(
    text,
  );
  if (!parts) {
    const stray = /[^-+.\de]/i.exec(text)?.[0];
    throw failure(
      "NumberFormatException",
      stray
        ? `Character ${stray} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`
        : null,
    );
  }
  const [, sign, whole, fraction = "", exponent = "0"] = parts;
  return new BigDecimal(
    BigInt(sign + whole + fraction),
    fraction.length - Number(exponent),
  );
}

/** Drops trailing zeros, as far as `leastScale`. */
export function withoutZeros(
  digits: bigint,
  from: number,
  leastScale: number,
): BigDecimal {
  if (digits === 0n)
    return new BigDecimal(0n, Number.isFinite(leastScale) ? leastScale : 0);
  let [unscaled, scale] = [digits, from];
  for (; scale > leastScale && unscaled % 10n === 0n; scale--) unscaled /= 10n;
  return new BigDecimal(unscaled, scale);
}

interface Inexact {
  isNegative: boolean;
  isOdd: boolean;
  /** How what is dropped compares with a half. */
  half: number;
}

/** Whether each mode moves an inexact result away from zero. */
export const ROUNDING_MODES = {
  UP: () => true,
  DOWN: () => false,
  CEILING: ({ isNegative }) => !isNegative,
  FLOOR: ({ isNegative }) => isNegative,
  HALF_UP: ({ half }) => half >= 0,
  HALF_DOWN: ({ half }) => half > 0,
  HALF_EVEN: ({ half, isOdd }) => half > 0 || (half === 0 && isOdd),
  UNNECESSARY() {
    throw failure("ArithmeticException", "Rounding necessary");
  },
} satisfies Record<string, (result: Inexact) => boolean>;
export type RoundingMode = keyof typeof ROUNDING_MODES;

function roundedQuotient(
  top: bigint,
  bottom: bigint,
  mode: RoundingMode,
): bigint {
  const [quotient, rest] = [top / bottom, top % bottom];
  const isNegative = top < 0n !== bottom < 0n;
  const half = signOf(2n * sizeOfWhole(rest) - sizeOfWhole(bottom));
  const movesAway =
    rest !== 0n &&
    ROUNDING_MODES[mode]({ isNegative, half, isOdd: quotient % 2n !== 0n });
  return movesAway ? quotient + (isNegative ? -1n : 1n) : quotient;
}

export function withScale(
  value: BigDecimal,
  scale: number,
  mode: RoundingMode = "UNNECESSARY",
): BigDecimal {
  return new BigDecimal(
    scale >= value.scale
      ? value.unscaledAt(scale)
      : roundedQuotient(value.unscaled, tenTo(value.scale - scale), mode),
    scale,
  );
}

/** Scala's arithmetic keeps this many digits. */
const PRECISION = 34;

/** A longer literal keeps all its digits, and so do results that start from it. */
export const precisionOf = (value: BigDecimal): number =>
  Math.max(PRECISION, value.precision);

export function withPrecision(
  value: BigDecimal,
  precision = PRECISION,
  mode: RoundingMode = "HALF_EVEN",
): BigDecimal {
  const excess = value.precision - precision;
  return excess <= 0
    ? value
    : withPrecision(
        withScale(value, value.scale - excess, mode),
        precision,
        mode,
      );
}

export function divided(top: BigDecimal, bottom: BigDecimal): BigDecimal {
  if (bottom.unscaled === 0n)
    throw failure(
      "ArithmeticException",
      top.unscaled === 0n ? "Division undefined" : "Division by zero",
    );
  const precision = precisionOf(top);
  const extra = precision + bottom.precision + 1;
  const widened = top.unscaled * tenTo(extra);
  const [quotient, preferred] = [
    widened / bottom.unscaled,
    top.scale - bottom.scale,
  ];
  if (widened % bottom.unscaled === 0n)
    return withPrecision(
      withoutZeros(quotient, preferred + extra, preferred),
      precision,
    );
  // One more digit stands for the remainder, so that it cannot pass for an exact half.
  return withPrecision(
    new BigDecimal(
      quotient * 10n + BigInt(signOf(quotient)),
      preferred + extra + 1,
    ),
    precision,
  );
}
