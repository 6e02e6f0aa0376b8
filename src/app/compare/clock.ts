import { create } from "zustand";
import { Pairing } from "../../views/compare/pairing";
import { frameLoop } from "../state/frame-loop";

interface Clock {
  pairing: Pairing;
  position: number;
  isPlaying: boolean;
  speed: number;
}

/** The one clock of both pictures. */
export const useClock = create<Clock>(() => ({
  pairing: new Pairing([undefined, undefined]),
  position: 0,
  isPlaying: false,
  speed: 1,
}));

const onEachFrame = frameLoop();

export function playBoth(): void {
  useClock.setState(({ position, pairing }) => ({
    position: position < pairing.slots ? position : 0,
    isPlaying: true,
  }));
  onEachFrame((seconds) => {
    const { pairing, position: from, isPlaying, speed } = useClock.getState();
    if (!isPlaying) return false;
    const position = pairing.advance(from, seconds * speed);
    useClock.setState({ position, isPlaying: position < pairing.slots });
    return true;
  });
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
