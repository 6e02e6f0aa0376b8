import type { LanguageId } from "../project/program";
import { tasksByStage } from "../trace/report";
import type { PartitionRecord, TaskRecord, Trace } from "../trace/trace";
import { driverLines, type Run } from "./check";
import type { Edit, Lesson } from "./lesson";
import type { Measure } from "./measures";
import { edited, programOf } from "./programs";
import { runProgram } from "./run.fixture";

/** A run, with the questions that lessons' claims ask of it. */
class Facts {
  readonly trace: Trace;
  /** All that was printed, and what the driver alone printed. */
  readonly lines: string[];
  readonly printed: string[];

  constructor(readonly run: Run) {
    this.trace = run.trace!;
    this.lines = run.output.trimEnd().split("\n");
    this.printed = driverLines(run);
  }

  has(measure: Measure): number {
    return measure.of(this.trace);
  }

  linesWith(word: string): number {
    return this.lines.filter((line) => line.includes(word)).length;
  }

  get stages(): TaskRecord[][] {
    return tasksByStage(this.trace);
  }

  /** The tasks of the last stage, in order. */
  get last(): TaskRecord[] {
    return this.stages.at(-1)!;
  }

  /** Each computation of a partition by a method. */
  madeBy(method: string): PartitionRecord[] {
    return this.trace.tasks
      .flatMap(({ partitions }) => partitions)
      .filter(
        (p) => !p.source && this.trace.rdds[p.rdd].call.method === method,
      );
  }

  /** The sizes of the last stage's partitions. */
  get sizes(): number[] {
    return this.last.map(({ partitions }) => partitions[0].count);
  }

  /** For each input of each RDD that a method made: whether it is shuffled. */
  widths(method: string): boolean[][] {
    return this.trace.rdds
      .filter(({ call }) => call.method === method)
      .map(({ dependencies }) => dependencies.map((d) => Boolean(d.shuffle)));
  }
}

export interface Runs {
  read: Facts;
  reveal: Facts;
  challenge: Facts;
  solution: Facts;
  /** The lesson's program with other edits, for what its prose says would happen. */
  tryOut(...edits: Edit[]): Promise<Facts>;
}

export async function runsOf(
  lesson: Lesson,
  language: LanguageId,
): Promise<Runs> {
  const run = async (
    step: Parameters<typeof programOf>[1],
    edits: Edit[] = [],
  ) => {
    const program = programOf(lesson, step, language);
    const code = edited(program.code, edits, language);
    return new Facts(await runProgram({ ...program, code }));
  };
  return {
    read: await run("read"),
    reveal: await run("reveal"),
    challenge: await run("challenge"),
    solution: await run("solution"),
    tryOut: (...edits) => run("read", edits),
  };
}
