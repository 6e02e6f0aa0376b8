import { isInt } from "../values/value";

const [HEADER, REFERENCE] = [16, 4];
const SAMPLED_ITEMS = 100;
const DEEPEST = 8;

/** About how many bytes a value takes as objects on a JVM. Of a long array, it measures a sample. */
export function estimateSize(
  value: unknown,
  seen = new Set<object>(),
  depth = 0,
): number {
  if (typeof value === "string")
    return 2 * HEADER + 8 * Math.ceil((value.length + 1) / 8) + 8;
  if (typeof value === "number") return isInt(value) ? HEADER : HEADER + 8;
  if (typeof value === "bigint") return HEADER + 8;
  if (
    typeof value !== "object" ||
    value === null ||
    seen.has(value) ||
    depth > DEEPEST
  )
    return 0;
  seen.add(value);
  if (ArrayBuffer.isView(value)) return HEADER + value.byteLength;

  const parts: unknown[] = Array.isArray(value)
    ? value
    : value instanceof Map || value instanceof Set
      ? [...value]
      : Object.values(value);
  const sampled = Math.min(parts.length, SAMPLED_ITEMS);
  let total = 0;
  for (let i = 0; i < sampled; i++)
    total +=
      REFERENCE +
      estimateSize(
        parts[Math.floor((i * parts.length) / sampled)],
        seen,
        depth + 1,
      );
  return (
    HEADER + (sampled === 0 ? 0 : Math.round((total * parts.length) / sampled))
  );
}
