import type { ActionRecord } from "../trace/trace";
import type { Dialect } from "./values/dialect";
import { preview } from "./values/text";
import { List } from "./values/value";

const RECORDED_ELEMENTS = 1000;
const RECORDED_CHARACTERS = 1000;

/** The start of what an action gave. */
export function describeResult(
  result: unknown,
  dialect: Dialect,
): ActionRecord["result"] {
  if (result === undefined) return null;
  const text = (value: unknown) => preview(value, dialect);
  if (result instanceof List)
    return {
      count: result.length,
      elements: Array.from(result.slice(0, RECORDED_ELEMENTS), text),
    };
  const value = preview(result, dialect, RECORDED_CHARACTERS);
  const pairs = dialect.entries(result);
  if (!pairs) return { value };
  const entries = pairs
    .slice(0, RECORDED_ELEMENTS)
    .map((pair): [string, string] => [text(pair[0]), text(pair[1])]);
  return { value, map: { count: pairs.length, entries } };
}
