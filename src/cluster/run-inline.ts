import type { FileSystem } from "../engine/files/file-system";
import type { EchoedValue } from "../lang/language";
import { compilerOf, loaderOf } from "../lang/languages";
import type { Problem } from "../trace/problem";
import type { Trace } from "../trace/trace";
import { tryCompiling } from "./compilation";
import { drive } from "./driver";
import { inlineBackend } from "./executors";
import { givenFiles } from "./given-files";
import type { RunRequest } from "./protocol";

export interface FinishedRun {
  output: string;
  trace?: Trace;
  problem?: Problem;
  values?: EchoedValue[];
}

const DEFAULTS = {
  language: "ts",
  fileName: "main.ts",
  executors: 2,
  parallelism: 2,
  seed: 0,
} as const;

/** A whole run on the caller's thread, which is how tests drive the engine. */
export async function runInline(
  source: string,
  settings: Partial<RunRequest> = {},
  files: FileSystem = givenFiles([]),
): Promise<FinishedRun> {
  const request: RunRequest = { ...DEFAULTS, ...settings, source };
  const run: FinishedRun = { output: "" };
  const compilation = tryCompiling(await compilerOf(request.language), source);
  if ("problem" in compilation) return { ...run, ...compilation };
  const { program } = compilation;
  const load = await loaderOf(request.language);
  await drive(request, program, {
    files,
    load,
    connect: () => inlineBackend(program, load, request, files),
    emit(event) {
      if (event.type === "output") run.output += event.text;
      if (event.type === "finished")
        Object.assign(run, {
          trace: event.trace,
          problem: event.problem,
          values: event.values,
        });
    },
  });
  return run;
}
