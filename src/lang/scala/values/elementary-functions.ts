/**
 * exp, log, pow and the circular functions, rounded correctly. The JVM's are too for nearly every
 * argument, while JavaScript's often differ in the last digit, which a program would print.
 *
 * A `Wide` is the sum of two doubles, and holds about twice the digits of one.
 */
type Wide = readonly [high: number, low: number];

const ONE: Wide = [1, 0];
const LN2: Wide = [0.6931471805599453, 2.3190468138462996e-17];
const LN10: Wide = [2.302585092994046, -2.1707562233822494e-16];
const HALF_PI: Wide = [1.5707963267948966, 6.123233995736766e-17];

function exactSum(a: number, b: number): Wide {
  const high = a + b;
  const fromB = high - a;
  return [high, a - (high - fromB) + (b - fromB)];
}

/** The top 26 bits. Products of such halves are exact. */
function upperHalf(x: number): number {
  const spread = x * (2 ** 27 + 1);
  return spread - (spread - x);
}

function exactProduct(a: number, b: number): Wide {
  const [high, aTop, bTop] = [a * b, upperHalf(a), upperHalf(b)];
  const [aRest, bRest] = [a - aTop, b - bTop];
  return [
    high,
    aTop * bTop - high + aTop * bRest + aRest * bTop + aRest * bRest,
  ];
}

function plus(a: Wide, b: Wide): Wide {
  const sum = exactSum(a[0], b[0]);
  return exactSum(sum[0], sum[1] + a[1] + b[1]);
}

function times(a: Wide, b: Wide): Wide {
  const product = exactProduct(a[0], b[0]);
  return exactSum(product[0], product[1] + a[0] * b[1] + a[1] * b[0]);
}

function over(a: Wide, b: Wide): Wide {
  const guess = a[0] / b[0];
  return exactSum(guess, plus(a, times(b, [-guess, 0]))[0] / b[0]);
}

const INVERSE_FACTORIALS = [ONE];
for (let n = 1; n < 24; n++)
  INVERSE_FACTORIALS.push(over(INVERSE_FACTORIALS[n - 1], [n, 0]));

/** Later terms of a series are so small that a plain double holds enough of them. */
const WIDE_TERMS = 6;

/** The sum of x to the k over (first + k * stride) factorial. */
function series(x: Wide, first: number, stride: number, terms: number): Wide {
  const coefficient = (k: number): Wide =>
    INVERSE_FACTORIALS[first + k * stride];
  let tail = 0;
  for (let k = terms - 1; k >= WIDE_TERMS; k--)
    tail = tail * x[0] + coefficient(k)[0];
  let total: Wide = [tail, 0];
  for (let k = WIDE_TERMS - 1; k >= 0; k--)
    total = plus(times(total, x), coefficient(k));
  return total;
}

function wideExp(x: Wide): Wide {
  const twos = Math.round(x[0] / LN2[0]);
  const [high, low] = series(plus(x, times(LN2, [-twos, 0])), 0, 1, 20);
  return [high * 2 ** twos, low * 2 ** twos];
}

/** One step of Newton's method from JavaScript's own result. */
function wideLog(x: number): Wide {
  const guess = Math.log(x);
  return plus([guess, 0], plus(times([x, 0], wideExp([-guess, 0])), [-1, 0]));
}

/** Far from overflow and underflow, where wide arithmetic would lose its digits. */
const isModerate = (x: number): boolean => x > 1e-280 && x < 1e280;

export const exp = (x: number): number =>
  Math.abs(x) < 640 ? wideExp([x, 0])[0] : Math.exp(x);
export const log = (x: number): number =>
  isModerate(x) ? wideLog(x)[0] : Math.log(x);
export const log10 = (x: number): number =>
  isModerate(x) ? over(wideLog(x), LN10)[0] : Math.log10(x);

export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  const rough = x ** y;
  if (![x, y, rough].every((value) => isModerate(Math.abs(value))))
    return rough;
  // A whole result can lie exactly between two doubles, which no approximation would settle.
  if (Number.isInteger(x) && Number.isInteger(y) && y > 0 && Math.abs(x) > 1)
    return Number(BigInt(x) ** BigInt(y));
  return Math.sign(rough) * wideExp(times(wideLog(Math.abs(x)), [y, 0]))[0];
}

/** The sine of `x` plus some quarter turns. */
function wideSin(x: number, quarters: number): Wide {
  const turns = Math.round(x / HALF_PI[0]);
  const near = plus([x, 0], exactProduct(HALF_PI[0], -turns));
  const rest = plus(
    near,
    times([HALF_PI[1], -1.4973849048591698e-33], [-turns, 0]),
  );
  const square = times(rest, [-rest[0], -rest[1]]);
  const quadrant = (turns + quarters) & 3;
  const value =
    quadrant % 2
      ? series(square, 0, 2, 12)
      : times(rest, series(square, 1, 2, 12));
  return quadrant < 2 ? value : [-value[0], -value[1]];
}

const isReducible = (x: number): boolean =>
  Math.abs(x) > 1e-9 && Math.abs(x) < 1e9;

export const sin = (x: number): number =>
  isReducible(x) ? wideSin(x, 0)[0] : Math.sin(x);
export const cos = (x: number): number =>
  isReducible(x) ? wideSin(x, 1)[0] : Math.cos(x);
export const tan = (x: number): number =>
  isReducible(x) ? over(wideSin(x, 0), wideSin(x, 1))[0] : Math.tan(x);

const scratch = new DataView(new ArrayBuffer(8));

/** The double whose upper word is a function of `x`'s, and whose lower word is zero. */
function withUpperWord(x: number, change = (word: number) => word): number {
  scratch.setFloat64(0, x);
  scratch.setUint32(0, change(scratch.getUint32(0)));
  scratch.setUint32(4, 0);
  return scratch.getFloat64(0);
}

/** The JVM's is not rounded correctly, so this refines the same first guess in the same two steps. */
export function cbrt(x: number): number {
  const size = Math.abs(x);
  if (!isModerate(size)) return Math.cbrt(x);
  const guess = withUpperWord(size, (word) => Math.floor(word / 3) + 715094163);
  const ratio = 19 / 35 + ((guess * guess) / size) * guess;
  const better =
    guess * (5 / 14 + 45 / 28 / (ratio + 99 / 70 - 864 / 1225 / ratio));
  const root = withUpperWord(better, (word) => word + 1);
  const quotient = size / (root * root);
  return (
    Math.sign(x) *
    (root + root * ((quotient - root) / (root + root + quotient)))
  );
}

/** Likewise, this sums the squares in the same parts as it does. */
export function hypot(x: number, y: number): number {
  const [short, long] = [Math.abs(x), Math.abs(y)].sort((a, b) => a - b);
  if (!isModerate(short * short) || !isModerate(long * long))
    return Math.hypot(x, y);
  const gap = long - short;
  const top = withUpperWord(long);
  if (gap > short)
    return Math.sqrt(top * top + (short * short + (long - top) * (long + top)));
  const shortTop = withUpperWord(short);
  return Math.sqrt(
    2 * top * shortTop +
      (gap * gap + (2 * top * (short - shortTop) + 2 * (long - top) * short)),
  );
}
