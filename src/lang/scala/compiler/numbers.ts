import { words } from "../library/catalog";
import type { Expr } from "./context";
import { named } from "./library-symbols";
import { mark } from "./program";
import { rankOf, weakJoin } from "./subtyping";
import type { Node } from "./syntax";
import { idOf, isOneOfTypes, type Type } from "./types";

// Arithmetic runs on plain numbers. Only its result is boxed, if its type needs that.

export function rawOf(expr: Expr): string {
  return isOneOfTypes(expr.type, "Int", "Long", "Boolean")
    ? expr.code
    : (expr.raw ?? `$.unbox(${expr.code})`);
}

export function boxed(raw: string, type: Type): Expr {
  const id = idOf(type);
  if (id === "Int" || id === "Long") return { code: raw, type };
  const exact = id === "Float" ? `Math.fround(${raw})` : raw;
  return { code: `$.box${id}(${exact})`, raw: exact, type };
}

const NARROWINGS: Record<string, string> = {
  Char: "& 65535",
  Short: "<< 16 >> 16",
  Byte: "<< 24 >> 24",
  Int: "",
};

const LITERAL_RANGES: Record<string, [number, number] | undefined> = {
  Byte: [-128, 127],
  Short: [-32768, 32767],
  Char: [0, 65535],
};

/** An Int literal passes for a narrower number if it fits. */
export function isNarrowableLiteral(
  { code, type }: Expr,
  wanted: Type,
): boolean {
  const [least, most] = LITERAL_RANGES[idOf(wanted)] ?? [1, 0];
  const value = Number(code.replace(/^\(|\)$/g, ""));
  return idOf(type) === "Int" && value >= least && value <= most;
}

export function convertNumber(expr: Expr, type: Type): Expr {
  const [from, to, raw] = [idOf(expr.type), idOf(type), rawOf(expr)];
  if (from === to) return expr;
  const isFractional = from === "Double" || from === "Float";
  if (to === "Long")
    return boxed(
      `${isFractional ? "$.truncateToLong" : "BigInt"}(${raw})`,
      type,
    );
  if (!(to in NARROWINGS))
    return boxed(from === "Long" ? `Number(${raw})` : raw, type);
  const int =
    from === "Long"
      ? `Number(BigInt.asIntN(32, ${raw}))`
      : isFractional
        ? `$.truncateToInt(${raw})`
        : raw;
  return boxed(`(${int} ${NARROWINGS[to]})`, type);
}

const ARITHMETIC = words("+ - * / %");
const COMPARISONS = words("< > <= >= == !=");
const SHIFTS = words("<< >> >>>");
export const NUMERIC_OPERATORS = [
  ...ARITHMETIC,
  ...COMPARISONS,
  ...SHIFTS,
  "&",
  "|",
  "^",
];

export function arithmetic(
  operator: string,
  left: Expr,
  right: Expr,
  at: Node,
): Expr | undefined {
  if (rankOf(left.type) < 0 || rankOf(right.type) < 0) return undefined;
  const isShift = SHIFTS.includes(operator);
  const type = weakJoin([
    named("Int"),
    left.type,
    isShift ? left.type : right.type,
  ]);
  const [a, b] = [left, right].map((side) => rawOf(convertNumber(side, type)));
  if (COMPARISONS.includes(operator))
    return { code: `(${a} ${operator} ${b})`, type: named("Boolean") };
  const isNonZeroLiteral = /^[1-9]\d*n?$/.test(b);
  const checked =
    (operator === "/" || operator === "%") && !isNonZeroLiteral
      ? `${mark(at)}$.divisor(${b})`
      : b;
  if (idOf(type) === "Int")
    return boxed(
      operator === "*"
        ? `Math.imul(${a}, ${b})`
        : `((${a} ${operator} ${checked}) | 0)`,
      type,
    );
  if (idOf(type) !== "Long")
    return ARITHMETIC.includes(operator)
      ? boxed(`(${a} ${operator} ${b})`, type)
      : undefined;
  const operand =
    operator === ">>>" ? `BigInt.asUintN(64, ${a}) >>` : `${a} ${operator}`;
  return boxed(
    `BigInt.asIntN(64, ${operand} ${isShift ? `(${b} & 63n)` : checked})`,
    type,
  );
}

export function unaryArithmetic(operator: string, operand: Expr): Expr {
  const type = weakJoin([named("Int"), operand.type]);
  const raw = `(${operator === "+" ? "" : operator} ${rawOf(convertNumber(operand, type))})`;
  return boxed(
    { Int: `(${raw} | 0)`, Long: `BigInt.asIntN(64, ${raw})` }[idOf(type)] ??
      raw,
    type,
  );
}
