import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { disk } from "../src/cluster/node/disk";
import { runInline } from "../src/cluster/run-inline";
import { isCoherent } from "../src/trace/coherence";
import { report } from "../src/trace/report";
import { readFolder, writeFolder } from "./folder";
import type { Program, Run } from "./program";
import { parallelismOf, toOutcome } from "./recording";

/** Runs a program on our engine as the oracle runs it on Spark: in a working folder of its own. */
export async function runOnEngine(
  { fileName, source, files }: Program,
  executors = 2,
): Promise<Run> {
  const directory = realpathSync(mkdtempSync(path.join(tmpdir(), "engine-")));
  try {
    writeFolder(directory, files);
    const { output, trace, problem } = await runInline(
      source,
      {
        language: fileName.endsWith(".scala") ? "scala" : "ts",
        fileName,
        executors,
        parallelism: parallelismOf(source),
      },
      disk({ directory, mounts: [], writable: true }),
    );
    if (trace && !isCoherent(trace))
      throw new Error(`The trace of ${fileName} would not open from a file.`);
    const jobs = trace ? report(trace).jobs : [];
    return {
      ...toOutcome({ stdout: output, thrown: problem, jobs }, directory),
      files: readFolder(directory),
    };
  } finally {
    rmSync(directory, { recursive: true });
  }
}
