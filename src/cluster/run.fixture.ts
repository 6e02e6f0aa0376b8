import { runInline, type FinishedRun } from "./run-inline";

/** Runs a program that must succeed, since one that fails early passes any test that nothing is there. */
export async function runToEnd(
  ...args: Parameters<typeof runInline>
): Promise<FinishedRun> {
  const run = await runInline(...args);
  const { problem } = run;
  if (problem) throw new Error(`${problem.position?.line}: ${problem.message}`);
  return run;
}
