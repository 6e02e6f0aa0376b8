import { portable, Serializable } from "../../../engine/serializer/portable";
import { compare } from "../values/any";
import { itself } from "../values/functions";
import {
  Byte,
  char,
  divisor,
  double,
  Float,
  magnitude,
  Short,
  truncateToInt,
  truncateToLong,
  wrapLong,
  type Boxed,
} from "../values/numbers";
import { declareClass, declareMembers, declareObject } from "./catalog";

/** Arithmetic on values of one type, for code that does not know which. */
export interface Numeric {
  fromInt(n: number): unknown;
  toDouble(x: unknown): number;
  plus(x: unknown, y: unknown): unknown;
  minus(x: unknown, y: unknown): unknown;
  times(x: unknown, y: unknown): unknown;
  div(x: unknown, y: unknown): unknown;
}

const plain = (x: unknown): number => magnitude(x as Boxed) as number;

function over(box: (value: number) => unknown, isWhole: boolean): Numeric {
  return {
    fromInt: box,
    toDouble: plain,
    plus: (x, y) => box(plain(x) + plain(y)),
    minus: (x, y) => box(plain(x) - plain(y)),
    times: (x, y) =>
      box(isWhole ? Math.imul(plain(x), plain(y)) : plain(x) * plain(y)),
    div: (x, y) => box(plain(x) / (isWhole ? divisor(plain(y)) : plain(y))),
  };
}

const NUMERICS = new Map<string, Numeric>();

export function declareNumeric(id: string, operations: Numeric): void {
  NUMERICS.set(
    id,
    portable(
      `scala.Numeric.${id}`,
      Object.assign(new Serializable(), operations, { compare }),
    ),
  );
}

export const numeric = (id: string): Numeric => NUMERICS.get(id)!;

declareNumeric(
  "Int",
  over((value) => value | 0, true),
);
declareNumeric(
  "Char",
  over((value) => char(value & 0xffff), true),
);
declareNumeric(
  "Short",
  over((value) => new Short((value << 16) >> 16), true),
);
declareNumeric(
  "Byte",
  over((value) => new Byte((value << 24) >> 24), true),
);
declareNumeric("Double", over(double, false));
declareNumeric(
  "Float",
  over((value) => new Float(Math.fround(value)), false),
);
declareNumeric("Long", {
  fromInt: BigInt,
  toDouble: Number,
  plus: (x: bigint, y: bigint) => wrapLong(x + y),
  minus: (x: bigint, y: bigint) => wrapLong(x - y),
  times: (x: bigint, y: bigint) => wrapLong(x * y),
  div: (x: bigint, y: bigint) => wrapLong(x / divisor(y)),
});

declareClass("Numeric[A] extends Ordering[A]", { in: "scala scala.math" });
declareClass("Integral[A] extends Numeric[A]", { in: "scala scala.math" });
declareClass("Fractional[A] extends Numeric[A]", { in: "scala scala.math" });
declareMembers<Numeric>("Numeric[A]", {
  "zero: A": (self) => self.fromInt(0),
  "one: A": (self) => self.fromInt(1),
  "fromInt(n: Int): A": (self, n: number) => self.fromInt(n),
  "plus(x: A, y: A): A": (self, x, y) => self.plus(x, y),
  "minus(x: A, y: A): A": (self, x, y) => self.minus(x, y),
  "times(x: A, y: A): A": (self, x, y) => self.times(x, y),
  "div, quot(x: A, y: A): A": (self, x, y) => self.div(x, y),
  "negate(x: A): A": (self, x) => self.times(self.fromInt(-1), x),
  "toDouble(x: A): Double": (self, x) => self.toDouble(x),
  "toInt(x: A): Int": (self, x: unknown) =>
    typeof x === "bigint"
      ? Number(BigInt.asIntN(32, x))
      : truncateToInt(self.toDouble(x)),
  "toLong(x: A): Long": (self, x: unknown) =>
    typeof x === "bigint" ? x : truncateToLong(self.toDouble(x)),
});

// `import numeric._` and `import Numeric.Implicits._` give a value the operators of its Numeric.
type Operand = [value: unknown, numeric: Numeric];

declareClass("NumericOps[A] extends OrderingOps[A]");
declareMembers<Numeric>("Numeric[A]", {
  "implicit(value: A): NumericOps[A]": (self, value) => [value, self],
});
declareObject(
  "Numeric.Implicits",
  {
    "implicit[A](value: A)(implicit num: Numeric[A]): NumericOps[A]": (
      ...operand: Operand
    ) => operand,
  },
  {},
);
declareObject("Numeric", {
  "Implicits: Numeric.Implicits$": () => null,
  "apply[A](implicit num: Numeric[A]): Numeric[A]": itself,
});
declareMembers<Operand>("NumericOps[A]", {
  "+(that: A): A": ([value, num], that) => num.plus(value, that),
  "-(that: A): A": ([value, num], that) => num.minus(value, that),
  "*(that: A): A": ([value, num], that) => num.times(value, that),
  "/(that: A): A": ([value, num], that) => num.div(value, that),
  "toDouble: Double": ([value, num]) => num.toDouble(value),
});
