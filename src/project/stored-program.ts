import * as v from "valibot";
import { MAX_KILLS } from "./kills";
import type { Program } from "./program";

// A program as links, project files, drafts and lessons' edits hold it.
// A change that needs a migration needs it in each of the four: see `stored/formats.ts`.

const between = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

export const wholeNumber = between(0, Number.MAX_SAFE_INTEGER);
const seed = between(0, 2 ** 31 - 1);
const kill = v.object({ executor: between(1, 8), after: wholeNumber });

const fields = {
  language: v.picklist(["ts", "scala"]),
  code: v.string(),
  variant: v.optional(v.string()),
  side: v.optional(v.literal("B")),
  settings: v.object({
    executors: between(1, 8),
    parallelism: between(1, 10_000),
    seed,
    kills: v.optional(v.pipe(v.array(kill), v.maxLength(MAX_KILLS))),
    memory: v.optional(wholeNumber),
    finishOrder: v.optional(seed),
  }),
};

function isCoherent({ side, variant, settings }: Program): boolean {
  const { executors, kills = [] } = settings;
  return (
    (side === undefined || variant !== undefined) &&
    kills.every(({ executor }) => executor <= executors)
  );
}

const guestSchema = v.object({
  files: v.optional(v.string()),
  allowed: v.array(v.string()),
});

/** From someone else, who has no say in what it may read. */
export const sentProgramSchema: v.GenericSchema<unknown, Program> = v.pipe(
  v.object(fields),
  v.check((program) => isCoherent(program)),
);

export const keptProgramSchema: v.GenericSchema<unknown, Program> = v.pipe(
  v.object({ ...fields, guest: v.optional(guestSchema) }),
  v.check((program) => isCoherent(program)),
);

/** Whatever the order of their fields. */
export function isSameProgram(one?: Program, other?: Program): boolean {
  const text = (program?: Program) =>
    JSON.stringify(v.safeParse(keptProgramSchema, program).output);
  return text(one) === text(other);
}
