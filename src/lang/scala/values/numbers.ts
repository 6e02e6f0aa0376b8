import { portable, Serializable } from "../../../engine/serializer/portable";
import { doubleHash, floatHash, scalaHash } from "../../../engine/values/hash";
import { doubleText, FLOAT } from "../../../engine/values/digits";
import { failure } from "./throwable";

// An Int is a number and a Long a bigint. A Double is a number too, unless it would pass for an
// Int: then it is boxed, like every Char, Float, Short and Byte.

export abstract class Boxed extends Serializable {
  constructor(readonly value: number) {
    super();
  }

  hashCode(): number {
    return this.value;
  }

  scalaHash(): number {
    return scalaHash(this.value);
  }

  asNumber(): number {
    return this.value;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Boxed &&
      other.constructor === this.constructor &&
      Object.is(other.value, this.value)
    );
  }

  override toString(): string {
    return String(this.value);
  }
}

export class WholeDouble extends Boxed {
  override hashCode(): number {
    return doubleHash(this.value);
  }

  override toString(): string {
    return doubleText(this.value);
  }
}

export class Float extends Boxed {
  get jvmClass(): string {
    return "java.lang.Float";
  }

  override hashCode(): number {
    return floatHash(this.value);
  }

  override toString(): string {
    return doubleText(this.value, FLOAT);
  }
}

export class Char extends Boxed {
  get jvmClass(): string {
    return "java.lang.Character";
  }

  override toString(): string {
    return String.fromCharCode(this.value);
  }
}

export class Short extends Boxed {
  get jvmClass(): string {
    return "java.lang.Short";
  }
}

export class Byte extends Boxed {
  get jvmClass(): string {
    return "java.lang.Byte";
  }
}

const BOXES = { WholeDouble, Float, Char, Short, Byte };
for (const [name, box] of Object.entries(BOXES)) portable(`scala.${name}`, box);

export type Double = number | WholeDouble;

export function double(value: number): Double {
  return (value | 0) === value ? new WholeDouble(value) : value;
}

const ASCII = Array.from({ length: 128 }, (_, code) => new Char(code));

export function char(code: number): Char {
  return code < 128 ? ASCII[code] : new Char(code);
}

/** A null unboxes to zero, as it does on the JVM. */
export function unbox(value: number | Boxed | null): number {
  return typeof value === "number" ? value : value === null ? 0 : value.value;
}

export function isNumeric(value: unknown): value is number | bigint | Boxed {
  const kind = typeof value;
  return kind === "number" || kind === "bigint" || value instanceof Boxed;
}

export function magnitude(value: number | bigint | Boxed): number | bigint {
  return typeof value === "object" ? value.value : value;
}

export const INT_MAX = 2 ** 31 - 1;
export const INT_MIN = -(2 ** 31);
export const LONG_MAX = 2n ** 63n - 1n;
export const LONG_MIN = -(2n ** 63n);

export function truncateToInt(value: number): number {
  return Math.max(INT_MIN, Math.min(INT_MAX, value)) | 0;
}

export function truncateToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (Math.abs(value) >= 2 ** 63) return value > 0 ? LONG_MAX : LONG_MIN;
  return BigInt(Math.trunc(value));
}

export function wrapLong(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}

export const absInt = (x: number): number => Math.abs(x) | 0;
export const absLong = (x: bigint): bigint => wrapLong(x < 0n ? -x : x);
export const roundToLong = (x: number): bigint => truncateToLong(Math.round(x));

export function divisor<N extends number | bigint>(value: N): N {
  if (value) return value;
  throw failure("ArithmeticException", "/ by zero");
}

/** The zero of the type with this name: what an unset field or array element holds. */
export function zeroOf(tag: string): unknown {
  return Object.hasOwn(ZEROS, tag) ? ZEROS[tag] : null;
}

const ZEROS: Record<string, unknown> = {
  Int: 0,
  Long: 0n,
  Double: double(0),
  Float: new Float(0),
  Char: char(0),
  Short: new Short(0),
  Byte: new Byte(0),
  Boolean: false,
  Unit: undefined,
};
