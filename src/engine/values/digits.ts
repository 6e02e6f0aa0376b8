/**
 * The decimal digits that Java 17 gives a Double or a Float. They always read back as the same
 * number but, unlike JavaScript's and later Javas', are not always the fewest that do.
 */
export interface Digits {
  digits: string;
  /** The power of ten of the first digit. */
  exponent: number;
}

export interface Precision {
  bits: number;
  /** The power of two of the smallest number. */
  leastPower: number;
}
const DOUBLE: Precision = { bits: 53, leastPower: -1074 };
export const FLOAT: Precision = { bits: 24, leastPower: -149 };

/** `size` is finite and not negative. */
export function digitsOf(size: number, precision = DOUBLE): Digits {
  const [mantissa, exponent] = size.toExponential().split("e");
  const shortest = {
    digits: mantissa.replace(".", ""),
    exponent: Number(exponent),
  };
  const isEveryday = precision === DOUBLE && size >= 1e-3 && size < 1e15;
  if (size === 0 || isEveryday) return shortest;
  const binary = toBinary(size, precision);
  return binary.power >= 0 && size < 2 ** 63
    ? wholeDigits(size, binary)
    : generatedDigits(binary);
}

/** The number is `odd` times two to the `power`. Its neighbour above is two to the `gap` away. */
interface Binary {
  odd: bigint;
  power: number;
  gap: number;
}

const lengthInBits = (value: bigint): number => value.toString(2).length;

function toBinary(size: number, { bits, leastPower }: Precision): Binary {
  let [scaled, power] = [size, 0];
  for (; !Number.isInteger(scaled); power--) scaled *= 2;
  for (; scaled % 2 === 0; power++) scaled /= 2;
  const odd = BigInt(scaled);
  return {
    odd,
    power,
    gap: Math.max(power + lengthInBits(odd) - bits, leastPower),
  };
}

/** A whole number that fits a Long keeps every digit worth more than a quarter of the gap. */
function wholeDigits(size: number, { gap }: Binary): Digits {
  const unit =
    10n ** BigInt(Math.max(0, Math.floor((gap - 2) * Math.log10(2))));
  return trimmed(((BigInt(size) + unit / 2n) / unit) * unit, 0);
}

function trimmed(value: bigint, lastExponent: number): Digits {
  const text = String(value);
  return {
    digits: text.replace(/0+$/, ""),
    exponent: lastExponent + text.length - 1,
  };
}

/** Java's guess at the power of ten, from a tangent to the logarithm. It is right, or one too high. */
function guessedExponent({ odd, power }: Binary): number {
  const fractionBits = lengthInBits(odd) - 1;
  const fraction = Number(odd) / 2 ** fractionBits;
  return Math.floor(
    (fraction - 1.5) / (1.5 * Math.LN10) +
      Math.log10(1.5) +
      (power + fractionBits) * Math.log10(2),
  );
}

/** Long division, until what is left is within a margin of either neighbouring digit. */
function generatedDigits(binary: Binary): Digits {
  const { odd, power, gap } = binary;
  const exponent = guessedExponent(binary);
  const marginPower = gap - (odd === 1n ? 2 : 1);
  const shift = Math.min(marginPower, exponent);
  const [above, below] = [-exponent, exponent].map(
    (fives) => 5n ** BigInt(Math.max(0, fives)),
  );
  let rest = (odd * above) << BigInt(power - shift);
  let margin = above << BigInt(marginPower - shift);
  const unit = below << BigInt(exponent - shift);
  const ten = unit * 10n;
  // Java works in an int or a long where they seem wide enough, and lets the margin overflow.
  const restBits =
    lengthInBits(odd) + power - shift + (above > 1n ? lengthInBits(above) : 0);
  const width = [32, 64].find(
    (bits) => Math.max(restBits, lengthInBits(ten)) < bits,
  );
  const wrap = (value: bigint): bigint =>
    width ? BigInt.asIntN(width, value) : value;
  const isScientific = exponent < -3 || exponent >= 8;
  for (let count = 1, value = 0n; ; count++) {
    value = value * 10n + rest / unit;
    rest = (rest % unit) * 10n;
    margin = wrap(margin * 10n);
    const isLow = margin <= 0n || rest < margin;
    const isHigh =
      margin <= 0n ||
      (width ? wrap(rest + margin) > ten : rest + margin >= ten);
    if ((!isLow && !isHigh) || (isScientific && count === 1)) continue;
    const excess = rest * 2n - ten;
    const isNearerAbove = excess > 0n || (excess === 0n && value % 2n === 1n);
    const last = isHigh && (!isLow || isNearerAbove) ? value + 1n : value;
    return trimmed(last, exponent - count + 1);
  }
}

/** Java's `Double.toString`, or with `FLOAT` its `Float.toString`. */
export function doubleText(value: number, precision = DOUBLE): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const isPlain = size >= 1e-3 && size < 1e7;
  if (isPlain && precision === DOUBLE)
    return Number.isInteger(value) ? `${value}.0` : String(value);
  const { digits, exponent } = digitsOf(size, precision);
  const text = `${value < 0 ? "-" : ""}${digits[0]}.${digits.slice(1) || "0"}E${exponent}`;
  return isPlain ? doubleText(Number(text)) : text;
}
