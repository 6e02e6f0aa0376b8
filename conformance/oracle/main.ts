/** `npm run oracle`: checks the recordings against real Spark, or writes them. */
import { writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { differences } from "../comparison";
import {
  formatRecording,
  loadRecording,
  programNames,
  PROGRAMS_FOLDER,
  recordingPath,
  type Outcome,
} from "../recording";
import { Harness, ProgramError } from "./harness";
import { SetupError } from "./spark";

const USAGE =
  "Usage: npm run oracle -- [--record] [part of a program's name]...";

class UsageError extends Error {}

interface Options {
  names: string[];
  record: boolean;
}

function readOptions(): Options {
  const { values, positionals: filters } = parseArgs({
    options: { record: { type: "boolean" } },
    strict: false,
  });
  const unknown = Object.keys(values).find((option) => option !== "record");
  if (unknown) throw new UsageError(`There is no option "${unknown}".`);
  const all = programNames();
  const unmatched = filters.find(
    (filter) => !all.some((name) => name.includes(filter)),
  );
  if (unmatched)
    throw new UsageError(`No program's name contains "${unmatched}".`);
  const isChosen = (name: string): boolean =>
    filters.some((filter) => name.includes(filter));
  return {
    names: filters.length > 0 ? all.filter(isChosen) : all,
    record: values.record === true,
  };
}

function compareWithRecording(name: string, outcome: Outcome): string[] {
  try {
    return differences(loadRecording(name), outcome);
  } catch (error) {
    return [error instanceof Error ? error.message : String(error)];
  }
}

/** Prints the verdict on one program, and returns whether it passed. */
async function judge(
  name: string,
  harness: Harness,
  record: boolean,
): Promise<boolean> {
  let problems: string[];
  try {
    const outcome = await harness.run(
      path.join(PROGRAMS_FOLDER, `${name}.scala`),
    );
    problems = compareWithRecording(name, outcome);
    // A recording that still agrees is left alone, or its undetermined parts would churn.
    if (record && problems.length > 0) {
      writeFileSync(recordingPath(name), formatRecording(outcome));
      console.log(`wrote ${name}`);
      return true;
    }
  } catch (error) {
    if (!(error instanceof ProgramError)) throw error;
    problems = [error.message];
  }
  console.log(`${problems.length === 0 ? "ok   " : "FAIL "} ${name}`);
  for (const problem of problems) console.log(problem.replace(/^/gm, "      "));
  return problems.length === 0;
}

async function judgeAll({ names, record }: Options): Promise<number> {
  let harness = new Harness();
  let failed = 0;
  try {
    for (const name of names) {
      if (!harness.alive) {
        await harness.close();
        harness = new Harness();
      }
      if (!(await judge(name, harness, record))) failed += 1;
    }
  } finally {
    await harness.close();
  }
  console.log(`${names.length - failed} passed, ${failed} failed`);
  return failed === 0 ? 0 : 1;
}

try {
  process.exitCode = await judgeAll(readOptions());
} catch (error) {
  if (error instanceof UsageError) {
    console.error(`${error.message}\n${USAGE}`);
    process.exitCode = 2;
  } else if (error instanceof SetupError) {
    console.error(error.message);
    process.exitCode = 1;
  } else {
    throw error;
  }
}
