import { unsupported } from "../../../engine/errors";
import { isInt } from "../../../engine/values/value";
import { classNameOf, show } from "./any";
import { BigDecimal, BigInteger, sizeOfWhole } from "./big-numbers";
import { digitsOf, type Digits } from "../../../engine/values/digits";
import { Byte, Char, Float, Short, unbox, WholeDouble } from "./numbers";
import { failure } from "./throwable";

// Java's format strings, as `printf`, `format` and the `f` interpolator use them.

const SPECIFIER = /%(\d+\$|<)?([-#+ 0,(]*)(\d+)?(?:\.(\d+))?([^]?)/g;

/** A precision for a whole number, padding with no width, and a number's flags on text. */
const MISTAKES = [
  /\.\d+[dxoc]$/i,
  /^%(\d+\$)?[-#+ 0,(]*[-0][#+ ,(]*(\.\d+)?\D$/,
  /^%(\d+\$)?-?[+ 0,(].*[sbc]$/i,
];

interface Specifier {
  flags: string;
  width: number;
  precision?: number;
  conversion: string;
}

export function format(pattern: string, values: readonly unknown[]): string {
  let next = 0;
  let index = 0;
  return pattern.replace(
    SPECIFIER,
    (text, ...parts: (string | undefined)[]) => {
      const [which, flags = "", width, precision, conversion = ""] = parts;
      if (conversion === "n") return "\n";
      if (conversion === "%") return "%".padStart(Number(width ?? 0));
      if (MISTAKES.some((mistake) => mistake.test(text)))
        throw unsupported(`The format ${text} is not one that Java accepts.`);
      const convert = CONVERSIONS[conversion.toLowerCase()];
      if (/[taho]/i.test(conversion) && !convert)
        throw unsupported(`The format ${text} is not supported.`);
      if (!convert) {
        const message = `Conversion = '${conversion || "%"}'`;
        throw failure("UnknownFormatConversionException", message);
      }
      if (which !== "<") index = which ? parseInt(which) - 1 : next++;
      if (index >= values.length) {
        const message = `Format specifier '${text}'`;
        throw failure("MissingFormatArgumentException", message);
      }
      const specifier: Specifier = {
        flags,
        width: Number(width ?? 0),
        precision: precision === undefined ? undefined : Number(precision),
        conversion: conversion.toLowerCase(),
      };
      const value = values[index];
      const isNull = value === null && specifier.conversion !== "b";
      const made = (isNull ? CONVERSIONS.s! : convert)(value, specifier);
      const cased = /[A-Z]/.test(conversion) ? made.toUpperCase() : made;
      return flags.includes("-")
        ? cased.padEnd(specifier.width)
        : cased.padStart(specifier.width);
    },
  );
}

type Conversion = (value: unknown, specifier: Specifier) => string;

const CONVERSIONS: Record<string, Conversion | undefined> = {
  s: (value, { precision }) => show(value).slice(0, precision),
  b: (value) => String(value !== null && value !== false),
  c: (value, specifier) =>
    value instanceof Char
      ? String(value)
      : String.fromCodePoint(Number(whole(value, specifier))),
  d(value, specifier) {
    const number = whole(value, specifier);
    return signed(number < 0, String(number).replace("-", ""), specifier);
  },
  x: (value, specifier) => unsigned(value, 16, "0x", specifier),
  o: (value, specifier) => unsigned(value, 8, "0", specifier),
  f: fractional(fixed),
  e: fractional(scientific),
  g: fractional(general),
};

function mismatch(value: unknown, { conversion }: Specifier): Error {
  const message = `${conversion} != ${classNameOf(value)}`;
  return failure("IllegalFormatConversionException", message);
}

function whole(value: unknown, specifier: Specifier): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "number" && isInt(value)) return BigInt(value);
  if (value instanceof Short || value instanceof Byte)
    return BigInt(value.value);
  if (value instanceof BigInteger) return value.unscaled;
  throw mismatch(value, specifier);
}

function unsigned(
  value: unknown,
  radix: number,
  prefix: string,
  specifier: Specifier,
): string {
  const bits =
    typeof value === "bigint"
      ? 64
      : value instanceof Byte
        ? 8
        : value instanceof Short
          ? 16
          : 32;
  const digits = (
    value instanceof BigInteger
      ? value.unscaled
      : BigInt.asUintN(bits, whole(value, specifier))
  ).toString(radix);
  const start = specifier.flags.includes("#") ? prefix : "";
  const width = specifier.flags.includes("0") ? specifier.width : 0;
  return start + digits.padStart(width - start.length, "0");
}

function inThousands(digits: string): string {
  const first = digits.length % 3 || 3;
  return digits.slice(0, first) + digits.slice(first).replace(/.../g, ",$&");
}

function signed(
  isNegative: boolean,
  digits: string,
  { flags, width }: Specifier,
): string {
  const grouped = flags.includes(",")
    ? digits.replace(/^\d+/, inThousands)
    : digits;
  const inBrackets = isNegative && flags.includes("(");
  const positive = flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const sign = inBrackets ? "(" : isNegative ? "-" : positive;
  const body = grouped + (inBrackets ? ")" : "");
  return (
    sign + body.padStart(flags.includes("0") ? width - sign.length : 0, "0")
  );
}

function fractional(
  write: (size: Digits, precision: number) => string,
): Conversion {
  return (value, specifier) => {
    const precision = specifier.precision ?? 6;
    if (value instanceof BigDecimal) {
      const size = {
        digits: String(sizeOfWhole(value.unscaled)),
        exponent: value.precision - 1 - value.scale,
      };
      return signed(value.unscaled < 0n, write(size, precision), specifier);
    }
    const isFractional =
      value instanceof WholeDouble ||
      value instanceof Float ||
      (typeof value === "number" && !isInt(value));
    if (!isFractional) throw mismatch(value, specifier);
    const number = unbox(value);
    if (!Number.isFinite(number))
      return (
        (number > 0 && specifier.flags.includes("+") ? "+" : "") +
        String(number)
      );
    const digits = write(digitsOf(Math.abs(number)), precision);
    return signed(number < 0 || Object.is(number, -0), digits, specifier);
  };
}

/** The number times ten to the `shift`, rounded. Java rounds the digits it would print, half up. */
function scaled({ digits, exponent }: Digits, shift: number): string {
  const kept = exponent + 1 + shift;
  if (kept < 0) return "0";
  const roundsUp = digits[kept] >= "5";
  return String(
    BigInt(digits.padEnd(kept, "0").slice(0, kept)) + BigInt(roundsUp),
  );
}

function withPoint(digits: string, places: number): string {
  if (places === 0) return digits;
  const padded = digits.padStart(places + 1, "0");
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

function fixed(size: Digits, precision: number): string {
  return withPoint(scaled(size, precision), precision);
}

function roundedExponent(size: Digits, precision: number): number {
  const { exponent } = size;
  const carried = scaled(size, precision - exponent).length > precision + 1;
  return carried ? exponent + 1 : exponent;
}

function scientific(size: Digits, precision: number): string {
  const exponent = roundedExponent(size, precision);
  const digits = withPoint(scaled(size, precision - exponent), precision);
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${digits}e${exponent < 0 ? "-" : "+"}${power}`;
}

function general(size: Digits, precision: number): string {
  const places = Math.max(precision, 1) - 1;
  const exponent = roundedExponent(size, places);
  return exponent < -4 || exponent > places
    ? scientific(size, places)
    : fixed(size, places - exponent);
}
