import { KeyIndex } from "../collections/key-index";
import { EngineError, requirement } from "../errors";
import { checkLimit, LIMITS } from "../limits";
import { JavaRandom } from "../random/java-random";
import { poissonCounts } from "../random/poisson";
import { shuffled } from "../random/sampling";
import { XORShiftRandom } from "../random/xorshift-random";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import { PartitionwiseSampledRDD } from "../rdd/partitionwise-sampled-rdd";
import type { RDD } from "../rdd/rdd";
import { shippable } from "../serializer/portable";
import { asPair } from "../values/pair";
import { doubleText } from "../values/digits";
import { List, type Pair } from "../values/value";
import { collect, count } from "./actions";
import { FilterCursor, repeating } from "./pipeline";

/** How far above 1 a fraction may be and still pass as rounding. */
const ROUNDING = 1e-6;

export function sample(
  rdd: RDD,
  withReplacement: boolean,
  fraction: number,
  seed = rdd.context.newSeed(),
): RDD {
  const text = doubleText(fraction);
  requirement(fraction >= 0, `Fraction must be nonnegative, but got ${text}`);
  requirement(
    withReplacement || fraction <= 1 + ROUNDING,
    `Sampling fraction (${text}) must be on interval [0, 1]`,
  );
  return new PartitionwiseSampledRDD(rdd, { withReplacement, fraction, seed });
}

const partitionSeed = (seed: bigint, index: number): bigint =>
  BigInt.asIntN(64, seed + BigInt(index));

const drawnBetween = shippable(
  "drawnBetween",
  (low: number, high: number, seed: bigint): PartitionFunction =>
    (input, index) => {
      const random = new XORShiftRandom(partitionSeed(seed, index));
      return new FilterCursor(input, () => {
        const draw = random.nextDouble();
        return low <= draw && draw < high;
      });
    },
);

/** Every split makes the same draws, and keeps those in its own share of 0 to 1. */
export function randomSplit(
  rdd: RDD,
  weights: number[],
  seed = rdd.context.newSeed(),
): RDD[] {
  const text = `[${weights.map((weight) => doubleText(weight)).join(",")}]`;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  requirement(
    weights.every((weight) => weight >= 0),
    `Weights must be nonnegative, but got ${text}`,
  );
  requirement(total > 0, `Sum of weights must be positive, but got ${text}`);
  let edge = 0;
  return Array.from(
    weights,
    (weight) =>
      new MapPartitionsRDD(
        rdd,
        drawnBetween(edge, (edge += weight / total), seed),
        true,
      ),
  );
}

const samplingByKey = shippable(
  "samplingByKey",
  (
    withReplacement: boolean,
    fractions: Pair<unknown, number>[],
    seed: bigint,
  ): PartitionFunction =>
    (input, index, { recorder, dialect }) => {
      const start = partitionSeed(seed, index);
      const random = new XORShiftRandom(start);
      const keys = new KeyIndex();
      for (const [key] of fractions) keys.add(key);
      // Keys with the same fraction share one generator.
      const counts = new Map<number, () => number>();
      return repeating(input, recorder, (element) => {
        const [key] = asPair(element);
        const entry = keys.find(key);
        if (entry === undefined) {
          throw new EngineError(
            "NoSuchElementException",
            `key not found: ${dialect.text(key)}`,
            {
              advice: "sampleByKey needs a fraction for every key.",
            },
          );
        }
        const [, fraction] = fractions[entry];
        if (!withReplacement) return Number(random.nextDouble() < fraction);
        if (fraction === 0)
          throw new EngineError("NotStrictlyPositiveException", "mean (0)");
        if (!counts.has(fraction))
          counts.set(fraction, poissonCounts(fraction, start));
        return counts.get(fraction)!();
      });
    },
);

export function sampleByKey(
  rdd: RDD,
  withReplacement: boolean,
  fractions: Pair<unknown, number>[],
  seed = rdd.context.newSeed(),
): RDD {
  requirement(
    fractions.every(([, fraction]) => fraction >= 0),
    "Negative sampling rates.",
  );
  return new MapPartitionsRDD(
    rdd,
    samplingByKey(withReplacement, fractions, seed),
    true,
  );
}

/** Counts the elements, samples somewhat more than are wanted, and picks among those. */
export function takeSample(
  rdd: RDD,
  withReplacement: boolean,
  wanted: number,
  seed = rdd.context.newSeed(),
): List<unknown> {
  requirement(wanted >= 0, "Negative number of elements requested");
  if (withReplacement)
    checkLimit(
      wanted,
      LIMITS.collected,
      "elements in a sample with replacement",
    );
  const total = wanted === 0 ? 0 : count(rdd);
  if (total === 0) return new List();
  const random = new JavaRandom(seed);
  let found = !withReplacement && wanted >= total ? collect(rdd) : undefined;
  if (!found) {
    const fraction = (withReplacement ? enoughWithReplacement : enoughWithout)(
      wanted,
      total,
    );
    do
      found = collect(
        sample(rdd, withReplacement, fraction, BigInt(random.next(32))),
      );
    while (found.length < wanted);
  }
  return shuffled(found, random).slice(0, wanted);
}

// Fractions that fall short of `wanted` about once in ten thousand tries.

function enoughWithReplacement(wanted: number, total: number): number {
  const deviations = wanted < 6 ? 12 : wanted < 16 ? 9 : 6;
  return (wanted + deviations * Math.sqrt(wanted)) / total;
}

function enoughWithout(wanted: number, total: number): number {
  const [share, margin] = [wanted / total, -Math.log(1e-4) / total];
  return Math.min(
    1,
    Math.max(
      1e-10,
      share + margin + Math.sqrt(margin * margin + 2 * margin * share),
    ),
  );
}
