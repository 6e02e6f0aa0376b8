import { create } from "zustand";
import { Pairing } from "../../views/compare/pairing";

interface Clock {
  pairing: Pairing;
  position: number;
  isPlaying: boolean;
  speed: number;
}

/** A frame after a long pause, in a hidden tab say, must not skip ahead. */
const LONGEST_FRAME_SECONDS = 0.25;

/** The one clock of both pictures. */
export const useClock = create<Clock>(() => ({
  pairing: new Pairing([undefined, undefined]),
  position: 0,
  isPlaying: false,
  speed: 1,
}));

let frame = 0;

export function playBoth(): void {
  let last = performance.now();
  const advance = (now: number): void => {
    const { pairing, position: from, isPlaying, speed } = useClock.getState();
    if (!isPlaying) return;
    const seconds = Math.min(LONGEST_FRAME_SECONDS, (now - last) / 1000);
    const position = pairing.advance(from, Math.max(0, seconds) * speed);
    last = now;
    useClock.setState({ position, isPlaying: position < pairing.slots });
    frame = requestAnimationFrame(advance);
  };
  cancelAnimationFrame(frame);
  useClock.setState(({ position, pairing }) => ({
    position: position < pairing.slots ? position : 0,
    isPlaying: true,
  }));
  frame = requestAnimationFrame(advance);
}

export function seekBoth(position: number): void {
  useClock.setState(({ pairing }) => ({
    position: Math.max(0, Math.min(position, pairing.slots)),
    isPlaying: false,
  }));
}

export function stepBoth(direction: 1 | -1): void {
  const { pairing, position } = useClock.getState();
  seekBoth(pairing.step(position, direction));
}

export function playOrPause(): void {
  if (useClock.getState().isPlaying) useClock.setState({ isPlaying: false });
  else playBoth();
}
