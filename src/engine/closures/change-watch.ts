import { SITE } from "../serializer/closure";
import { AccumulatorV2 } from "../shared/accumulator";
import type { Dialect } from "../values/dialect";
import { preview } from "../values/text";
import { classOf, fieldNames, fieldOf, isPlainObject } from "../values/value";

const DEEPEST = 3;
const WIDEST = 20;

/**
 * Gives a way to ask later whether what `read` gives has changed, at a cost that does not grow with
 * it. It is only for warnings: a change far inside a large collection may go unseen.
 */
export function watch(
  read: () => unknown,
  dialect: Dialect,
  depth = 0,
): () => boolean {
  const value = read();
  const changes = [() => !Object.is(read(), value)];
  if (
    typeof value === "object" &&
    value !== null &&
    !(value instanceof AccumulatorV2) &&
    depth < DEEPEST
  ) {
    const hasFields = isPlainObject(value) || SITE in classOf(value);
    const names = Array.isArray(value)
      ? value.slice(0, WIDEST).map((_, index) => String(index))
      : hasFields
        ? fieldNames(value).slice(0, WIDEST)
        : [];
    for (const name of names) {
      // A getter is the program's code, and may give a new object each time.
      if (!Object.getOwnPropertyDescriptor(value, name)?.get)
        changes.push(watch(() => fieldOf(value, name), dialect, depth + 1));
    }
    const outline = (): unknown => {
      if (Array.isArray(value)) return value.length;
      if (hasFields) return dialect.hasLazyFields || fieldNames(value).length;
      return `${String(fieldOf(value, "size"))} ${preview(value, dialect)}`;
    };
    const before = outline();
    changes.push(() => outline() !== before);
  }
  return () => changes.some((hasChanged) => hasChanged());
}
