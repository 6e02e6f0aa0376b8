import {
  describeStage,
  describeTasks,
  type Progress,
} from "../engine/scheduler/progress";

/** A run that ends sooner shows no progress, as in spark-shell. */
const QUIET_MS = 500;
const BAR_WIDTH = 20;
const ERASE = "\r\x1b[K";

interface Stream {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** The running stage, on the last line of a terminal. It makes way for what the program prints. */
export class ProgressLine {
  latest?: Progress;
  private isDue = false;
  private isShown = false;
  /** The program has left the cursor within a line, which drawing would erase. */
  private isMidLine = false;
  private readonly timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly stdout: Stream,
    private readonly stderr: Stream,
    term: string | undefined,
  ) {
    if (!stderr.isTTY || term === "dumb") return;
    this.timer = setTimeout(() => {
      this.isDue = true;
      this.draw();
    }, QUIET_MS);
  }

  show(progress: Progress): void {
    this.latest = progress;
    this.draw();
  }

  print(text: string): void {
    this.erase();
    this.stdout.write(text);
    // A pipe may lead to the same terminal, as with `tee`.
    this.isMidLine = !text.endsWith("\n");
  }

  end(): void {
    clearTimeout(this.timer);
    this.erase();
  }

  private draw(): void {
    const { latest, stderr } = this;
    if (!latest || !this.isDue || this.isMidLine) return;
    if (latest.finished === latest.tasks) return this.erase();
    const filled = Math.floor((BAR_WIDTH * latest.finished) / latest.tasks);
    const bar = "=".repeat(filled).padEnd(BAR_WIDTH);
    const words = `${describeStage(latest)}, ${describeTasks(latest)}`;
    // A line that wraps could not be erased.
    const room = (stderr.columns || 80) - 1;
    const whole = `[${bar}] ${words}`;
    const text = whole.length <= room ? whole : words.slice(0, room);
    // With the cursor at the start, a pipe's output writes over the line and not after it.
    stderr.write(`${ERASE}${text}\r`);
    this.isShown = true;
  }

  private erase(): void {
    if (this.isShown) this.stderr.write(ERASE);
    this.isShown = false;
  }
}
