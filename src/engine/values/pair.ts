import { EngineError } from "../errors";
import { preview } from "./text";
import { isPair, type Pair } from "./value";

/** Types are not checked before a run, so a pair operation checks each element it gets. */
export function asPair(value: unknown): Pair {
  if (isPair(value)) return value;
  throw new EngineError(
    "ClassCastException",
    `${preview(value)} is not a (key, value) pair.`,
    { advice: "Make pairs first, with map or keyBy." },
  );
}
