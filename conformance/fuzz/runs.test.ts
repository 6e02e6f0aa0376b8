import * as v from "valibot";
import { afterAll, expect, test } from "vitest";
import { tryCompiling } from "../../src/cluster/compilation";
import type { LanguageId } from "../../src/lang/language";
import { compilerOf } from "../../src/lang/languages";
import { isCoherent } from "../../src/trace/coherence";
import { problemSchema, traceSchema } from "../../src/trace/schema";
import { fuzz, type Outcome } from "./campaign";
import { miswrittenText, oneOf } from "./damage";
import { programs } from "./programs";
import { Runner } from "./runner";

const runner = new Runner();
afterAll(() => runner.stop());

const SETTINGS = { fileName: "main", executors: 2, parallelism: 2, seed: 0 };

/** It is accepted if it runs, to its end or to an error of its own, and the page would take its record. */
async function runs(language: LanguageId, source: string): Promise<Outcome> {
  const compilation = tryCompiling(await compilerOf(language), source);
  if ("problem" in compilation) return "refused";
  const answer = await runner.run({
    request: { ...SETTINGS, language, source },
    program: compilation.program,
  });
  if (!answer) return "stopped";
  const { fault, trace, problem } = answer;
  if (fault) throw Object.assign(new Error(fault), { stack: fault });
  if (!trace) throw new Error(`It did not load: ${problem.message}`);
  v.parse(v.optional(problemSchema), problem);
  expect(isCoherent(v.parse(traceSchema, trace))).toBe(true);
  return "accepted";
}

test("an error in the program is its own, and one in our code is a fault", async () => {
  expect(await runs("ts", "null.length;")).toBe("accepted");
  const sabotage = "sc.driver.closures.clean = 0; sc.range(0, 2).map(String);";
  await expect(runs("ts", sabotage)).rejects.toThrow("TypeError");
});

const NUMBERS = ["0", "1", "-1", "7", "99"];

fuzz(
  "TypeScript that compiles runs to its end, or to an error of its own",
  60,
  miswrittenText(oneOf(programs("ts")), [
    ...[...NUMBERS, "0.5", "NaN", "2n", '""', '"a"', "true", "null"],
    ...["undefined", "[]", "[1, 2]", "({})", "(() => 1)", "sc"],
  ]),
  (source) => runs("ts", source),
);

fuzz(
  "Scala that compiles runs to its end, or to an error of its own",
  40,
  miswrittenText(oneOf(programs("scala")), [
    ...[...NUMBERS, "0.5", "2L", "'a'", '""', '"a"', '"["', "null", "Nil"],
  ]),
  (source) => runs("scala", source),
);
