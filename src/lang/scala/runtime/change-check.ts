import { SITE } from "../../../engine/serializer/closure";
import { AccumulatorV2 } from "../../../engine/shared/accumulator";
import { isTuple } from "../values/any";
import { Keyed } from "../values/keyed";
import { Random } from "../values/random";
import { ArrayBacked, LinkedList } from "../values/sequences";
import { Wrapper } from "../values/wrapper";
import { isTopLevelObject, type Instance } from "./user-classes";

/** What an object holds, to be compared by identity. A lazy val that is set later is not a change. */
function contentsOf(value: object, fields: string[]): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Keyed) return value.table.pairs.flat();
  if (value instanceof ArrayBacked || value instanceof LinkedList)
    return value.items;
  return fields.map((field) => (value as Instance)[field]);
}

function canHoldChanges(value: object): boolean {
  if (value instanceof Random) return value.isSeeded;
  // A task is meant to add to an accumulator.
  if (value instanceof AccumulatorV2) return false;
  return (
    SITE in value.constructor ||
    [Array, Keyed, ArrayBacked, LinkedList, Wrapper].some(
      (kind) => value instanceof kind,
    )
  );
}

/** Gives a way to ask later whether anything that `root` holds, however deep, has changed. */
export function changeCheck(root: unknown): () => boolean {
  const checks: (() => boolean)[] = [];
  const reached = new Set([root]);
  for (const value of reached) {
    if (
      typeof value !== "object" ||
      value === null ||
      !canHoldChanges(value) ||
      isTopLevelObject(value)
    )
      continue;
    const fields = Array.isArray(value) ? [] : Object.keys(value);
    const before = [...contentsOf(value, fields)];
    for (const part of before) if (typeof part === "object") reached.add(part);
    if (isTuple(value) || value instanceof LinkedList) continue;
    checks.push(() => {
      const after = contentsOf(value, fields);
      return (
        after.length !== before.length ||
        before.some((part, i) => !Object.is(part, after[i]))
      );
    });
  }
  return () => checks.some((hasChanged) => hasChanged());
}
