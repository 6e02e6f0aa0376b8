import { finalize, mix, mixLast } from "./murmur3";
import {
  className,
  fieldNames,
  fieldOf,
  isInt,
  isPlainObject,
  type JvmObject,
} from "./value";

const scratch = new DataView(new ArrayBuffer(8));

// Java gives every NaN the same bits; JavaScript keeps whichever the processor made.
export const DOUBLE_NAN_HIGH_BITS = 0x7ff80000;
const FLOAT_NAN_BITS = 0x7fc00000;

/** Java's `hashCode`, which places a bare key. */
export function hashCode(value: unknown): number {
  switch (typeof value) {
    case "string":
      return stringHash(value);
    case "number":
      return isInt(value) ? value | 0 : doubleHash(value);
    case "bigint":
      return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
    case "boolean":
      return value ? 1231 : 1237;
    case "object":
      return value === null ? 0 : objectHash(value);
    default:
      return 0;
  }
}

/** Scala's `##`, used inside tuples and collections: equal numbers of any type hash alike. */
export function scalaHash(value: unknown): number {
  if (typeof value === "number") {
    if (isInt(value)) return value | 0;
    if (Number.isInteger(value) && Math.abs(value) < 2 ** 63)
      return hashCode(BigInt(value));
    return Math.fround(value) === value ? floatHash(value) : doubleHash(value);
  }
  if (typeof value === "bigint" && BigInt.asIntN(32, value) === value)
    return Number(value);
  return (value as JvmObject | null)?.scalaHash?.() ?? hashCode(value);
}

export function doubleHash(value: number): number {
  if (Number.isNaN(value)) return DOUBLE_NAN_HIGH_BITS;
  scratch.setFloat64(0, value);
  return scratch.getInt32(0) ^ scratch.getInt32(4);
}

export function floatHash(value: number): number {
  if (Number.isNaN(value)) return FLOAT_NAN_BITS;
  scratch.setFloat32(0, value);
  return scratch.getInt32(0);
}

function stringHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  }
  return hash;
}

/** The hash of a Scala 2.13 tuple or case class. */
export function productHash(name: string, fields: readonly unknown[]): number {
  if (fields.length === 0) return stringHash(name);
  let hash = mix(0xcafebabe | 0, stringHash(name));
  for (const field of fields) hash = mix(hash, scalaHash(field));
  return finalize(hash, fields.length);
}

/** The hash of a Scala Set, or of a Map as its pairs. */
export function unorderedHash(
  name: "Set" | "Map",
  items: Iterable<unknown>,
): number {
  let [sum, xor, product, count] = [0, 0, 1, 0];
  for (const item of items) {
    const hash = scalaHash(item);
    sum = (sum + hash) | 0;
    xor ^= hash;
    product = Math.imul(product, hash | 1);
    count++;
  }
  return finalize(
    mixLast(mix(mix(stringHash(name), sum), xor), product),
    count,
  );
}

function objectHash(value: object): number {
  if (Array.isArray(value)) {
    return productHash(
      value.length === 2 ? "Tuple2" : `Tuple${value.length}`,
      value,
    );
  }
  const own = value as JvmObject;
  if (typeof own.hashCode === "function") return own.hashCode() | 0;
  if (value instanceof Set) return unorderedHash("Set", value);
  if (value instanceof Map) return unorderedHash("Map", value);
  if (value instanceof Date) return hashCode(BigInt(value.getTime() || 0));
  if (isPlainObject(value)) return unorderedHash("Map", Object.entries(value));
  const fields = fieldNames(value).map((name) => fieldOf(value, name));
  return productHash(className(value), fields);
}
