/** What the oracle can ask of real Spark. */
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { differences } from "../comparison";
import { runOnEngine } from "../engine";
import { EXCHANGES, type Exchange } from "../formats/exchange";
import { fileDifferences } from "../formats/file-comparison";
import { LESSON_CASES } from "../lessons/cases";
import { BATCH_SIZE, batchName, generateBatch } from "../pipelines/generator";
import { batchRecording, RECORDED_SEEDS } from "../pipelines/recorded";
import { loadVersions, type Program } from "../program";
import {
  programNames,
  PROGRAMS_FOLDER,
  RecordingFile,
  type Outcome,
} from "../recording";
import type { Harness } from "./harness";

export interface Findings {
  /** Where our engine departs from Spark. */
  faults?: string[];
  /** Where a recording departs from Spark, and how to write it anew. */
  stale?: { problems: string[]; record(): void };
  /** What Spark ran, for the totals. */
  outcome?: Outcome;
}

export interface Check {
  name: string;
  run(spark: Harness): Promise<Findings>;
}

/** Every check that has a recording. The longest come first, so that the JVMs end together. */
export function recordedChecks(): Check[] {
  return [
    ...EXCHANGES.map(exchangeCheck),
    ...RECORDED_SEEDS.map((seed) =>
      recordingCheck(
        batchName(seed),
        generateBatch(seed)[0],
        batchRecording(seed),
      ),
    ),
    ...LESSON_CASES.map(({ name, programs, recording }) =>
      recordingCheck(name, programs[0], recording),
    ),
    ...programNames().map((name) =>
      recordingCheck(
        name,
        loadVersions(PROGRAMS_FOLDER, name)[0],
        RecordingFile.ofProgram(name),
      ),
    ),
  ];
}

/** New pipelines on Spark and on our engine, in batches of consecutive seeds. */
export function pipelineChecks(count: number, firstSeed: number): Check[] {
  return Array.from({ length: Math.ceil(count / BATCH_SIZE) }, (_, index) => ({
    name: batchName(firstSeed + index),
    async run(spark) {
      const size = Math.min(BATCH_SIZE, count - index * BATCH_SIZE);
      const programs = generateBatch(firstSeed + index, size);
      const outcome = await spark.run(programs[0]);
      // The pipelines after an uncaught error would pass without having run.
      const faults = outcome.error ? [`Spark: ${outcome.error.headline}`] : [];
      for (const program of programs) {
        const found = differences(outcome, await runOnEngine(program));
        faults.push(...about(program.fileName, found));
      }
      if (faults.length > 0) faults.push(`Programs: ${keep(programs)}`);
      return { outcome, faults };
    },
  }));
}

function recordingCheck(
  name: string,
  program: Program,
  recording: RecordingFile,
): Check {
  return {
    name,
    async run(spark) {
      const outcome = await spark.run(program);
      const problems = departures(recording, outcome);
      return {
        outcome,
        stale: { problems, record: () => recording.save(outcome) },
      };
    },
  };
}

function exchangeCheck(exchange: Exchange): Check {
  const { name, writers, readers, reading } = exchange;
  return {
    name,
    async run(spark) {
      const { files } = await spark.run(writers[0]);
      const outcome = await spark.run({ ...readers[0], files });
      const faults: string[] = [];
      for (const writer of writers) {
        const ours = await runOnEngine(writer);
        const run = await spark.run({ ...readers[0], files: ours.files });
        const subject = `Spark reading what our ${writer.fileName} wrote`;
        faults.push(...about(subject, differences(outcome, run)));
      }
      for (const reader of readers) {
        const run = await runOnEngine({ ...reader, files });
        const subject = `Our ${reader.fileName} reading what Spark wrote`;
        faults.push(...about(subject, differences(outcome, run)));
      }
      const problems = [
        ...departures(reading, outcome),
        ...fileDifferences(files, exchange.loadSparksFiles()),
      ];
      const record = (): void => {
        reading.save(outcome);
        exchange.saveSparksFiles(files);
      };
      return { outcome, faults, stale: { problems, record } };
    },
  };
}

function departures(recording: RecordingFile, outcome: Outcome): string[] {
  try {
    return differences(recording.load(), outcome);
  } catch (error) {
    return [error instanceof Error ? error.message : String(error)];
  }
}

function about(subject: string, problems: string[]): string[] {
  return problems.map((problem) => `${subject}: ${problem}`);
}

/** Returns the folder that the programs are left in, for whoever looks into the fault. */
function keep(programs: Program[]): string {
  const folder = mkdtempSync(path.join(tmpdir(), "pipelines-"));
  for (const { fileName, source } of programs)
    writeFileSync(path.join(folder, fileName), source);
  return folder;
}
