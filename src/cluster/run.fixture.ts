import { runInline, type FinishedRun } from "./run-inline";

/** Throws if the program fails, so that a test for an absence cannot pass on a broken program. */
export async function runToEnd(
  ...args: Parameters<typeof runInline>
): Promise<FinishedRun> {
  const run = await runInline(...args);
  const { problem } = run;
  if (problem) throw new Error(`${problem.position?.line}: ${problem.message}`);
  return run;
}
