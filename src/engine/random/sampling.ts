import { forEach, type Cursor } from "../collections/cursor";
import type { RandomBits } from "./java-random";
import { poissonCounts } from "./poisson";
import { XORShiftRandom } from "./xorshift-random";

/** Up to this fraction, Spark draws the gaps between kept elements rather than each one's fate. */
const GAP_SAMPLING_UP_TO = 0.4;
const SMALLEST_DRAW = 5e-11;

/** Says, element by element, how many copies to keep. */
export type Sampler = () => number;

/** Keeps each element with probability `fraction`. */
export function bernoulliSampler(fraction: number, seed: bigint): Sampler {
  if (fraction <= 0 || fraction >= 1) return () => Number(fraction >= 1);
  const random = new XORShiftRandom(seed);
  return fraction > GAP_SAMPLING_UP_TO
    ? () => Number(random.nextDouble() <= fraction)
    : withGaps(random, Math.log1p(-fraction), () => 1);
}

/** Keeps each element `fraction` times on average. */
export function poissonSampler(fraction: number, seed: bigint): Sampler {
  if (fraction <= 0) return () => 0;
  if (fraction > GAP_SAMPLING_UP_TO) return poissonCounts(fraction, seed);
  const random = new XORShiftRandom(seed);
  const chanceOfNone = Math.exp(-fraction);
  return withGaps(random, -fraction, () => {
    let product = chanceOfNone + (1 - chanceOfNone) * random.nextDouble();
    let copies = 1;
    while ((product *= random.nextDouble()) > chanceOfNone) copies++;
    return copies;
  });
}

function withGaps(
  random: XORShiftRandom,
  logChanceOfNone: number,
  copiesOfKept: Sampler,
): Sampler {
  const drawGap = () =>
    Math.trunc(
      Math.log(Math.max(random.nextDouble(), SMALLEST_DRAW)) / logChanceOfNone,
    );
  let gap = drawGap();
  return () => {
    if (gap-- > 0) return 0;
    const copies = copiesOfKept();
    gap = drawGap();
    return copies;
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

/** Shuffles in place, from the last item down, as Spark and Scala do. */
export function shuffled<T extends unknown[]>(items: T, random: RandomBits): T {
  for (let last = items.length - 1; last > 0; last--) {
    const other = random.nextInt(last + 1);
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}
