import { doubleText } from "../../../engine/values/digits";
import { HashPartitioner } from "../../../engine/partitioner/partitioner";
import { RangePartitioner } from "../../../engine/partitioner/range-partitioner";
import { equals } from "../../../engine/values/equality";
import { hashCode } from "../../../engine/values/hash";
import { isInt, List, type JvmObject } from "../../../engine/values/value";
import { BigNumber } from "./big-numbers";
import { isNumeric, magnitude, WholeDouble, type Boxed } from "./numbers";
import { failure, qualifiedName, Throwable } from "./throwable";

// What every value can do. A tuple is a plain array, an Array is the engine's List, and Unit is undefined.

export function isTuple(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(value instanceof List);
}

/** `String.valueOf`. */
export function show(value: unknown): string {
  switch (typeof value) {
    case "string":
      return value;
    case "number":
      return isInt(value) ? String(value) : doubleText(value);
    case "undefined":
      return "()";
    case "function":
      return `<function${value.length}>`;
    case "object":
      return value === null ? "null" : showObject(value);
    default:
      return String(value);
  }
}

function showObject(value: object): string {
  if (value instanceof List) return identityText(value);
  if (
    [HashPartitioner, RangePartitioner].some(
      (kind) => value.constructor === kind,
    )
  )
    return identityText(value);
  if (Array.isArray(value)) return `(${value.map(show).join(",")})`;
  if (value instanceof Error && !(value instanceof Throwable))
    return `${qualifiedName(value.name)}: ${value.message}`;
  return (value as { toString(): string }).toString();
}

export function identityText(value: object): string {
  return `${classNameOf(value)}@${(hashOf(value) >>> 0).toString(16)}`;
}

const identities = new WeakMap<object, number>();
let identified = 0;

export function identityHash(value: object): number {
  if (!identities.has(value))
    identities.set(value, Math.imul(++identified, 0x9e3779b1) >>> 1);
  return identities.get(value)!;
}

export function hashOf(value: unknown): number {
  return value instanceof List ? identityHash(value) : hashCode(value);
}

/** Scala's `==`: numbers of different types can be equal, and Arrays only to themselves. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isNumeric(a))
    return isNumeric(b)
      ? magnitude(a) == magnitude(b)
      : b instanceof BigNumber && b.equals(a);
  if (typeof a !== "object" || a === null || a instanceof List) return false;
  if (Array.isArray(a)) return isTuple(b) && sameItems(a, b);
  return (a as JvmObject).equals?.(b) ?? false;
}

/** Java's `equals`, which keeps the number types apart. */
export function strictlyEqual(a: unknown, b: unknown): boolean {
  return isNumeric(a) ? equals(a, b) : same(a, b);
}

export function sameItems(
  left: readonly unknown[],
  right: readonly unknown[],
): boolean {
  if (left.length !== right.length) return false;
  return left.every((item, index) => same(item, right[index]));
}

/** The implicit order of numbers, strings, tuples and Comparables, with Java's own results. */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === "string") return compareStrings(a, b as string);
  if (isNumeric(a)) return compareNumbers(magnitude(a), magnitude(b as Boxed));
  if (typeof a === "boolean") return Number(a) - Number(b);
  if (a === undefined) return 0;
  if (!Array.isArray(a)) return (a as Required<JvmObject>).compareTo(b);
  for (let i = 0; i < a.length; i++) {
    const order = compare(a[i], (b as unknown[])[i]);
    if (order !== 0) return order;
  }
  return 0;
}

export function compareNumbers(a: number | bigint, b: number | bigint): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (a === 0 && b === 0)
    return Number(Object.is(b, -0)) - Number(Object.is(a, -0));
  return Number(a !== a) - Number(b !== b);
}

export function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const order = a.charCodeAt(i) - b.charCodeAt(i);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** It stands for the class of a value whose real one we do not know. */
export const UNKNOWN_CLASS = "java.lang.Object";

const PRIMITIVE_CLASSES: Record<string, string> = {
  string: "java.lang.String",
  bigint: "java.lang.Long",
  boolean: "java.lang.Boolean",
  undefined: "scala.runtime.BoxedUnit",
  function: UNKNOWN_CLASS,
};

/** An object of ours may say which JVM class it stands for. */
export interface NamesItsClass {
  jvmClass?: string;
  className?: string;
}

export function classNameOf(value: unknown): string {
  if (typeof value === "number")
    return isInt(value) ? "java.lang.Integer" : "java.lang.Double";
  if (typeof value !== "object") return PRIMITIVE_CLASSES[typeof value];
  if (value instanceof WholeDouble) return "java.lang.Double";
  if (value instanceof List) return arrayClassName(value[0]);
  if (Array.isArray(value)) return tupleClassName(value);
  const { jvmClass, className } = value as NamesItsClass;
  if (jvmClass) return jvmClass;
  if (value instanceof HashPartitioner)
    return "org.apache.spark.HashPartitioner";
  if (value instanceof RangePartitioner)
    return "org.apache.spark.RangePartitioner";
  if (value instanceof Error) return qualifiedName(value.name);
  return className ? `org.apache.spark.rdd.${className}` : UNKNOWN_CLASS;
}

const ARRAY_CLASSES: Record<string, string> = {
  "java.lang.Integer": "[I",
  "java.lang.Long": "[J",
  "java.lang.Double": "[D",
  "java.lang.Boolean": "[Z",
  "java.lang.Character": "[C",
  "java.lang.Float": "[F",
  "java.lang.Short": "[S",
  "java.lang.Byte": "[B",
};

/** An Array does not keep its element type, so this goes by its first element. Without one, Strings are likeliest. */
function arrayClassName(sample: unknown): string {
  const element = sample == null ? "java.lang.String" : classNameOf(sample);
  if (element.startsWith("[")) return `[${element}`;
  return (
    ARRAY_CLASSES[element] ??
    `[L${element.replace(/\$mc..\$sp$/, "").replace(/\$colon\$colon|Nil\$/, "List")};`
  );
}

export function matchError(value: unknown): Throwable {
  const text =
    value === null ? "null" : `${show(value)} (of class ${classNameOf(value)})`;
  return failure("MatchError", text);
}

const SPECIALIZED: Record<string, string> = {
  "java.lang.Integer": "I",
  "java.lang.Long": "J",
  "java.lang.Double": "D",
  "java.lang.Character": "C",
  "java.lang.Boolean": "Z",
};

/** Scala has classes of their own for pairs of numbers. */
function tupleClassName(value: unknown[]): string {
  if (value.length !== 2 || value.includes(null))
    return `scala.Tuple${value.length}`;
  const codes = value.map((item) => SPECIALIZED[classNameOf(item)]);
  return codes.every(Boolean)
    ? `scala.Tuple2$mc${codes.join("")}$sp`
    : "scala.Tuple2";
}
