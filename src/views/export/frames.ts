import { range } from "d3-array";

export interface Frame {
  /** In the scene. */
  time: number;
  /** How long it is shown: whole hundredths of a second, as a GIF counts. */
  milliseconds: number;
}

const FRAME_MILLISECONDS = 80;
export const MOST_FRAMES = 400;
const HOLD_MILLISECONDS = { first: 1500, last: 3000 };

/** The frames of a scene at a speed. A long one gets fewer a second, so that it keeps its pace. */
export function framesOf(duration: number, speed: number): Frame[] {
  const total = (1000 * duration) / speed;
  const milliseconds = Math.max(
    FRAME_MILLISECONDS,
    10 * Math.ceil(total / (MOST_FRAMES - 1) / 10),
  );
  const between = range(1, Math.ceil(total / milliseconds)).map((index) => ({
    time: (index * milliseconds * speed) / 1000,
    milliseconds,
  }));
  return [
    { time: 0, milliseconds: HOLD_MILLISECONDS.first },
    ...between,
    { time: duration, milliseconds: HOLD_MILLISECONDS.last },
  ];
}
