/** A frame after a long pause, in a hidden tab say, must not skip ahead. */
const LONGEST_FRAME_SECONDS = 0.25;

/** What it gives calls `advance` with each frame's seconds for as long as that answers true, or until it is called again. */
export function frameLoop(): (advance: (seconds: number) => boolean) => void {
  let frame = 0;
  return (advance) => {
    let last = performance.now();
    const tick = (now: number): void => {
      const seconds = Math.max(0, now - last) / 1000;
      last = now;
      if (advance(Math.min(LONGEST_FRAME_SECONDS, seconds)))
        frame = requestAnimationFrame(tick);
    };
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(tick);
  };
}
