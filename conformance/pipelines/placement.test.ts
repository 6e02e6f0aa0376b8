/** Where tasks run must never show in a result. These batches are not among the recorded ones. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { runOnEngine } from "../engine";
import { readFolder, writeFolder } from "../folder";
import { parallelismOf, toOutcome } from "../recording";
import { generateBatch } from "./generator";

const CLI = fileURLToPath(
  new URL("../../dist/cli/shuffleboard.js", import.meta.url),
);

function runOnThreads({ fileName, source, files }, executors) {
  const cwd = mkdtempSync(path.join(tmpdir(), "threads-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFolder(cwd, { ...files, [fileName]: source });
  const options = `--executors ${executors} --parallelism ${parallelismOf(source)} --report report.json`;
  const stdout = execFileSync(
    process.execPath,
    [CLI, "run", fileName, ...options.split(" ")],
    { cwd, encoding: "utf8" },
  );
  const { jobs } = JSON.parse(readFileSync(`${cwd}/report.json`, "utf8"));
  for (const name of [fileName, "report.json"]) rmSync(path.join(cwd, name));
  return { ...toOutcome({ stdout, jobs }, cwd), files: readFolder(cwd) };
}

const cases = (firstSeed, executorCounts) =>
  executorCounts.flatMap((executors, index) =>
    generateBatch(firstSeed + index, 10).map((program) => ({
      executors,
      ...program,
    })),
  );

test.each(cases(9001, [2, 3, 8]))(
  "$fileName gives the same output, jobs and files on $executors executors as on one",
  async (program) => {
    const onOne = await runOnEngine(program, 1);
    expect(onOne.error).toBeNull();
    expect(await runOnEngine(program, program.executors)).toEqual(onOne);
  },
);

test.each(cases(9101, [2, 5]))(
  "$fileName gives the same output, jobs and files on $executors worker threads as inline",
  async (program) => {
    expect(runOnThreads(program, program.executors)).toEqual(
      await runOnEngine(program, program.executors),
    );
  },
);
