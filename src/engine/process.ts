import { checkLimit, LIMITS } from "./limits";
import { XORShiftRandom } from "./random/xorshift-random";
import { isPreviewing } from "./values/text";

/** What Spark's TaskContext tells a program. */
export interface TaskIdentity {
  taskAttemptId: number;
  stageId: number;
  partitionId: number;
  attemptNumber: number;
}

/** A program's view of the thread it is on: where prints go, and where randomness comes from. */
export class Process {
  /** Absent on the driver. */
  task?: TaskIdentity;
  /** How many characters have been printed: by the whole run, or on an executor by its task. */
  written = 0;
  private lines = 0;
  private generator: XORShiftRandom;

  constructor(
    private readonly seed: number,
    private output: (text: string) => void = () => {},
  ) {
    this.generator = new XORShiftRandom(seed);
  }

  write(text: string): void {
    if (isPreviewing()) return;
    let { lines } = this;
    for (let at = -1; (at = text.indexOf("\n", at + 1)) >= 0;) lines++;
    checkLimit(lines, LIMITS.outputLines, "lines of output");
    checkLimit(
      this.written + text.length,
      LIMITS.outputLength,
      "characters of output",
    );
    this.lines = lines;
    this.written += text.length;
    this.output(text);
  }

  /** Unseeded randomness. It is drawn from the run's seed, so that a link replays exactly. */
  random(): number {
    return this.generator.nextDouble();
  }

  /** A task's draws depend on its id, not on which executor runs it. */
  startTask(task: TaskIdentity, output: (text: string) => void): void {
    this.task = task;
    this.written = this.lines = 0;
    this.generator = new XORShiftRandom(
      (BigInt(task.taskAttemptId + 1) << 32n) ^ BigInt(this.seed),
    );
    this.output = output;
  }
}
