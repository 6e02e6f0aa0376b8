import fc from "fast-check";
import { mkdirSync, writeFileSync } from "node:fs";
import { inspect } from "node:util";
import { createContext, Script } from "node:vm";
import { expect, test } from "vitest";

// `scripts/fuzz.js` sets these.
const TIMES = Number(process.env.FUZZ_TIMES ?? 1);
const SEED = Number(process.env.FUZZ_SEED ?? 8);

const FINDINGS = "test-results/fuzz";
const BATCH = 500;
/** No input here needs a second. */
const HANG_SECONDS = 30;

/** What became of an input, unless it found a fault. A program that runs away is `stopped`. */
export type Outcome = "accepted" | "refused" | "stopped";

/**
 * A test that tries `count` inputs, or `FUZZ_TIMES` as many. Whatever `attempt` throws is a fault.
 * It goes on after one, and reports each place that threw with the shortest input that led there.
 */
export function fuzz<Input>(
  name: string,
  count: number,
  inputs: fc.Arbitrary<Input>,
  attempt: (input: Input) => Outcome | Promise<Outcome>,
): void {
  test(name, async ({ annotate }) => {
    const tally = { accepted: 0, refused: 0, stopped: 0, faults: 0 };
    const findings = new Map<string, Finding>();
    for (const input of sample(inputs, Math.ceil(count * TIMES))) {
      try {
        tally[await unlessItHangs(() => attempt(input))]++;
      } catch (error) {
        tally.faults++;
        const finding = { error, input: textOf(input) };
        const known = findings.get(placeOf(error));
        if (!known || finding.input.length < known.input.length)
          findings.set(placeOf(error), finding);
      }
    }
    await annotate(inspect(tally));
    if (findings.size > 0)
      expect.fail([...findings.values()].map(save(name)).join("\n\n"));
  });
}

/** What `read` gives, or undefined if it throws one of the errors that users are meant to see. */
export function unlessRefused<Value>(
  Refusal: abstract new (...args: never[]) => Error,
  read: () => Value,
): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function* sample<Input>(inputs: fc.Arbitrary<Input>, count: number) {
  for (let done = 0; done < count; done += BATCH)
    yield* fc.sample(inputs, {
      seed: SEED + done * 7919,
      numRuns: Math.min(BATCH, count - done),
    });
}

const context = createContext();
const callWork = new Script("work()");

/** A test's own time limit cannot end a loop that never yields, but a script's can. */
function unlessItHangs<Value>(work: () => Value): Value {
  context.work = work;
  return callWork.runInContext(context, { timeout: HANG_SECONDS * 1000 });
}

interface Finding {
  error: unknown;
  input: string;
}

const textOf = (input: unknown): string =>
  typeof input === "string" ? input : fc.stringify(input);

const framesOf = (error: unknown): string[] =>
  String(Object(error).stack).match(/^ +at (?!.*node_modules).*:\d+.*/gm) ?? [];

const placeOf = (error: unknown): string => framesOf(error)[0] ?? "";

const save =
  (name: string) =>
  ({ error, input }: Finding, index: number): string => {
    const file = `${FINDINGS}/${name.replace(/\W+/g, "-").slice(0, 40)}-${index}.txt`;
    mkdirSync(FINDINGS, { recursive: true });
    writeFileSync(file, input);
    return [
      `${file}: ${String(error).slice(0, 300)}`,
      ...framesOf(error).slice(0, 3),
    ].join("\n");
  };
