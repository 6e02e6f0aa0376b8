import type { Progress } from "../engine/scheduler/progress";
import type { RunEvent } from "./protocol";

/** Up to this many prints go out one by one, so that those before a hang are seen. */
const UNBATCHED_PRINTS = 500;
const BATCH_LENGTH = 64 * 1024;
const INTERVAL_MS = 50;

/** The driver's output and progress, in few enough messages not to swamp whoever shows them. */
export class EventStream {
  private pending = "";
  private prints = 0;
  private isCut = false;
  private lastFlush = 0;

  constructor(
    private readonly emit: (event: RunEvent) => void,
    private room = Infinity,
  ) {}

  print(text: string): void {
    if (this.isCut) return;
    this.pending += text.slice(0, this.room);
    this.room -= text.length;
    this.isCut = this.room < 0;
    const isDue =
      this.pending.length >= BATCH_LENGTH ||
      Date.now() - this.lastFlush >= INTERVAL_MS;
    if (++this.prints <= UNBATCHED_PRINTS || isDue || this.isCut) this.flush();
    if (this.isCut) this.emit({ type: "outputCut" });
  }

  /** The hub thins these out, since only it can send the last of a burst later. */
  progress(progress: Progress): void {
    if (progress.finished === 0 || Date.now() - this.lastFlush >= INTERVAL_MS)
      this.flush();
    this.emit({ type: "progress", progress });
  }

  flush(): void {
    if (this.pending) this.emit({ type: "output", text: this.pending });
    this.pending = "";
    this.lastFlush = Date.now();
  }
}
