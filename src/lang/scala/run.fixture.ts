import { runInline, type FinishedRun } from "../../cluster/run-inline";
import { runToEnd } from "../../cluster/run.fixture";

const SCALA = { language: "scala", fileName: "main.scala" } as const;

export const run = (source: string): Promise<FinishedRun> =>
  runInline(source, SCALA);

/** What a program that must succeed prints. */
export async function outputOf(source: string): Promise<string> {
  return (await runToEnd(source, SCALA)).output;
}
