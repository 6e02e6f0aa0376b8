import * as v from "valibot";
import { MAX_KILLS } from "./kills";
import type { Program } from "./program";

// The one form in which links and drafts keep a program. A change to it needs a new version,
// a migration in `restoreProgram`, and a fixture of the old form.

export const PROGRAM_VERSION = 3;

const between = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

const LARGEST = 2 ** 31 - 1;

const kill = v.object({ executor: between(1, 8), after: between(0, LARGEST) });

/** Version 2 is this without `variant` and `side`. Version 1 also lacks `kills`, `memory` and `finishOrder`. */
const version3 = v.object({
  language: v.picklist(["ts", "scala"]),
  code: v.string(),
  variant: v.optional(v.string()),
  side: v.optional(v.literal("B")),
  settings: v.pipe(
    v.object({
      executors: between(1, 8),
      parallelism: between(1, 10_000),
      seed: between(0, LARGEST),
      kills: v.optional(v.pipe(v.array(kill), v.maxLength(MAX_KILLS))),
      memory: v.optional(between(0, LARGEST)),
      finishOrder: v.optional(between(0, LARGEST)),
    }),
    v.check(({ executors, kills = [] }) =>
      kills.every(({ executor }) => executor <= executors),
    ),
  ),
});

export type Restored = { program: Program } | { fault: "newer" | "damaged" };

export function storeProgram(program: Program): object {
  const { language, code, variant, side, settings } = program;
  return { version: PROGRAM_VERSION, language, code, variant, side, settings };
}

export function restoreProgram(stored: unknown): Restored {
  const version = (stored as { version?: unknown } | null)?.version;
  if (typeof version === "number" && version > PROGRAM_VERSION)
    return { fault: "newer" };
  const checked = v.safeParse(version3, stored);
  const isKnown = version === 1 || version === 2 || version === 3;
  return isKnown && checked.success && !isBOfNothing(checked.output)
    ? { program: checked.output }
    : { fault: "damaged" };
}

function isBOfNothing({ side, variant }: Program): boolean {
  return side !== undefined && variant === undefined;
}
