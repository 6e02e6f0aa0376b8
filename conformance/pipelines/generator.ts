/**
 * Writes random pipelines as a Scala program and its TypeScript twin.
 *
 * A *pipeline* is a source, 2 to 8 steps and an action, and prints its lineage and placement.
 * A *batch* is one program of several pipelines, which share Spark's start-up and compile time.
 */
import type { Program } from "../program";
import { addAction } from "./actions";
import { Dice } from "./dice";
import { Draft, INPUT_FILES } from "./draft";
import { PRELUDE } from "./prelude";
import { addStep } from "./steps";
import { code, either, joined, LANGUAGES, type Twin } from "./twin";

export const BATCH_SIZE = 20;

/** The Scala program, then its twin. */
export function generateBatch(seed: number, size = BATCH_SIZE): Program[] {
  const dice = new Dice(seed);
  const parallelism = code`// parallelism: ${dice.between(1, 4)}`;
  const pipelines = Array.from({ length: size }, (_, index) =>
    generatePipeline(dice, `Pipeline${index}`),
  );
  const source = joined(
    [parallelism, ...PRELUDE, ...pipelines.flat(), ""],
    "\n",
  );
  return LANGUAGES.map((language) => ({
    fileName: `${batchName(seed)}.${language}`,
    source: source[language],
    files: INPUT_FILES,
  }));
}

export function batchName(seed: number): string {
  return `pipelines-${seed}`;
}

function generatePipeline(dice: Dice, name: string): Twin[] {
  const draft = new Draft(dice, `out/${name}`);
  let last = draft.source(draft.newKeys());
  for (let steps = dice.between(2, 8); steps > 0; steps--) {
    last = addStep(draft, last);
    // A job midway leaves map output behind, which skips stages and sways `coalesce`.
    if (dice.below(10) === 0) draft.lines.push(code`digest(${last.text});`);
  }
  addAction(draft, last);
  return [
    // An object each, because Spark parses a closure's whole class whenever it ships one.
    either(
      `object ${name} { def run(sc: SparkContext): Unit = {`,
      `function run${name}() {`,
    ),
    code`println("${name}");`,
    ...draft.lines,
    code`describe(${last.text}); digest(${last.text});`,
    either(`} }; ${name}.run(sc)`, `} run${name}();`),
  ];
}
