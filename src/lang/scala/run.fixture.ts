import { runInline, type FinishedRun } from "../../cluster/run-inline";

export const run = (source: string): Promise<FinishedRun> =>
  runInline(source, { language: "scala", fileName: "main.scala" });

/** What a program that must succeed prints. */
export async function outputOf(source: string): Promise<string> {
  const { output, problem } = await run(source);
  if (problem) throw new Error(`${problem.position?.line}: ${problem.message}`);
  return output;
}
