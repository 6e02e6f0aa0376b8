import { forEach, type Cursor } from "../collections/cursor";
import { XORShiftRandom } from "./xorshift-random";

const GAP_SAMPLING_UP_TO = 0.4;
const SMALLEST_DRAW = 5e-11;

/** Decides, element by element, which to keep: each with probability `fraction`. */
export function bernoulliSampler(
  fraction: number,
  seed: bigint,
): () => boolean {
  if (fraction <= 0 || fraction >= 1) return () => fraction >= 1;
  const random = new XORShiftRandom(seed);
  if (fraction > GAP_SAMPLING_UP_TO)
    return () => random.nextDouble() <= fraction;

  const drawGap = () =>
    Math.trunc(
      Math.log(Math.max(random.nextDouble(), SMALLEST_DRAW)) /
        Math.log1p(-fraction),
    );
  let gap = drawGap();
  return () => {
    if (gap-- > 0) return false;
    gap = drawGap();
    return true;
  };
}

/** An even sample of at most `size` elements, and how many there were. */
export function reservoirSample<T>(
  input: Cursor<T>,
  size: number,
  seed: number,
): { sample: T[]; count: number } {
  const random = new XORShiftRandom(seed);
  const sample: T[] = [];
  let count = 0;
  forEach(input, (value) => {
    count++;
    const slot =
      count <= size ? count - 1 : Math.floor(random.nextDouble() * count);
    if (slot < size) sample[slot] = value;
  });
  return { sample, count };
}
