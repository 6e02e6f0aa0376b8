import { className, fieldNames, fieldOf, type JvmObject } from "./value";

/** Java's `equals`: by value, with NaN equal to itself and `1` apart from `1n`. */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a == null || b == null) return a == null && b == null;
  if (typeof a !== "object" || typeof b !== "object") return Object.is(a, b);
  if (Array.isArray(a)) {
    return (
      Array.isArray(b) &&
      a.length === b.length &&
      a.every((item, i) => equals(item, b[i]) || sameNumber(item, b[i]))
    );
  }
  const own = a as JvmObject;
  if (typeof own.equals === "function") return Boolean(own.equals(b));
  if (className(a) !== className(b)) return false;
  if (a instanceof Set || a instanceof Map)
    return sameMembers([...a], [...(b as typeof a)]);
  if (a instanceof Date) return Object.is(a.getTime(), (b as Date).getTime());
  if (a instanceof RegExp || a instanceof Error) return String(a) === String(b);
  const names = fieldNames(a);
  return (
    names.length === fieldNames(b).length &&
    names.every(
      (name) => name in b && equals(fieldOf(a, name), fieldOf(b, name)),
    )
  );
}

/** A tuple compares its items with Scala's `==`, for which 1 is 1L, and 0.0 is -0.0. */
function sameNumber(a: unknown, b: unknown): boolean {
  const [left, right] = [a, b].map((value) =>
    typeof value === "number" || typeof value === "bigint"
      ? value
      : (value as JvmObject | null)?.asNumber?.(),
  );
  return left !== undefined && left == right;
}

function sameMembers(left: unknown[], right: unknown[]): boolean {
  if (left.length !== right.length) return false;
  return left.every((item) => {
    const match = right.findIndex((other) => equals(item, other));
    return match >= 0 && right.splice(match, 1).length > 0;
  });
}
