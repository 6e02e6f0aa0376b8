import { seekBoth, useClock } from "../compare/clock";
import { prefersStill } from "../state/player";
import type { Direction } from "../state/stepping";
import { pairedStop } from "./paired-stops";

const MILLISECONDS = 1800;

/** The step under way. Whatever else moves the clock ends it. */
let glide: { to: number; reached: number } | undefined;

/** Moves a comparison by one stop, and tells whether there was one. Only going on is animated. */
export function glideBoth(direction: Direction): boolean {
  const { pairing, position, speed } = useClock.getState();
  const from = glide?.reached === position ? glide.to : position;
  const to = pairedStop(pairing, from, direction);
  glide = undefined;
  const isNextJob =
    to !== undefined && pairing.slotAt(to) !== pairing.slotAt(from);
  if (to === undefined || direction < 0 || isNextJob || prefersStill()) {
    seekBoth(to ?? from);
    return (to ?? from) !== position;
  }

  const own = (glide = { to, reached: position });
  const start = performance.now();
  const tick = () => {
    if (glide !== own || useClock.getState().position !== own.reached) return;
    const share = ((performance.now() - start) * speed) / MILLISECONDS;
    seekBoth((own.reached = share < 1 ? from + (to - from) * share : to));
    if (share < 1) requestAnimationFrame(tick);
  };
  tick();
  return true;
}
