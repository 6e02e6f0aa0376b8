/** Drawing that may be spread over frames, so that no one task holds the page up. */
export class Backlog {
  private readonly waiting: (() => void)[] = [];
  private frame = 0;

  constructor(private readonly perFrame: number) {}

  add(draw: () => void): void {
    this.waiting.push(draw);
  }

  /** Does one frame's share now, and the rest in the next frames. */
  readonly work = (): void => {
    this.cancel();
    for (const draw of this.waiting.splice(0, this.perFrame)) draw();
    if (this.waiting.length > 0) this.frame = requestAnimationFrame(this.work);
  };

  cancel(): void {
    cancelAnimationFrame(this.frame);
  }
}
