const BEAT_MS = 1000;
/** Beats are counted, not seconds, so a page that was itself asleep or busy blames no one. */
const MOST_MISSED = 8;

/**
 * Finds out that the frame has died. A browser may give it a process of its own, and tells the page
 * nothing when that runs out of memory.
 */
export class Heartbeat {
  private timer?: ReturnType<typeof setInterval>;
  private missed = 0;

  constructor(
    private readonly ping: () => void,
    private readonly onSilence: () => void,
  ) {}

  start(): void {
    this.timer ??= setInterval(() => {
      if (++this.missed <= MOST_MISSED) return this.ping();
      this.stop();
      this.onSilence();
    }, BEAT_MS);
  }

  heard(): void {
    this.missed = 0;
  }

  stop(): void {
    clearInterval(this.timer);
    [this.timer, this.missed] = [undefined, 0];
  }
}
