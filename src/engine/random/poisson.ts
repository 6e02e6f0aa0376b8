import { Well19937c } from "./well19937c";

const REJECTION_FROM = 40;

/** Counts with this mean, drawn as Spark draws them. */
export function poissonCounts(mean: number, seed: bigint): () => number {
  const random = new Well19937c(seed);
  if (mean < REJECTION_FROM) return () => byProducts(mean, random);
  const whole = Math.floor(mean);
  return () => byProducts(mean - whole, random) + byRejection(whole, random);
}

/** How many uniform draws can be multiplied before the product falls below exp(-mean). */
function byProducts(mean: number, random: Well19937c): number {
  const floor = Math.exp(-mean);
  let [count, product] = [0, 1];
  while (count < 1000 * mean && (product *= random.nextDouble()) >= floor)
    count++;
  return count;
}

/** Devroye (1981): an offset from the mean, under a normal curve with an exponential tail. */
function byRejection(mean: number, random: Well19937c): number {
  const reach = Math.sqrt(mean * Math.log((32 * mean) / Math.PI + 1));
  const width = 2 * mean + reach;
  const bodyArea = Math.sqrt(Math.PI * width) * Math.exp(1 / (8 * mean));
  const tailArea = (width / reach) * Math.exp((-reach * (1 + reach)) / width);
  for (;;) {
    const area = random.nextDouble() * (bodyArea + tailArea + 1);
    if (area > bodyArea + tailArea) return mean;
    let [offset, height] = [0, 0];
    if (area <= bodyArea) {
      const normal = random.nextGaussian();
      offset += normal * Math.sqrt(mean + reach / 2) - 0.5;
      if (offset > reach || offset < -mean) continue;
      height -= exponential(random) + normal ** 2 / 2 - 1 / (8 * mean);
    } else {
      offset += reach + (width / reach) * exponential(random);
      height -= exponential(random) + (reach * (offset + 1)) / width;
    }
    const count = mean + (offset < 0 ? Math.floor(offset) : Math.ceil(offset));
    if (height < logRatio(count, mean)) return count;
  }
}

/** The log of how likely `count` is, against the mean itself. */
function logRatio(count: number, mean: number): number {
  let sum = 0;
  for (let k = Math.min(count, mean) + 1; k <= Math.max(count, mean); k++)
    sum += Math.log(mean / k);
  return count < mean ? -sum : sum;
}

/** Ahrens and Dieter (1972), algorithm SA. */
function exponential(random: Well19937c): number {
  let [halvings, draw] = [0, random.nextDouble()];
  for (; draw < 0.5; draw *= 2) halvings++;
  draw = 2 * draw - 1;
  if (draw <= Math.LN2) return halvings * Math.LN2 + draw;
  let least = random.nextDouble();
  for (let k = 2, term = Math.LN2, series = term; draw > series; k++) {
    series += term *= Math.LN2 / k;
    least = Math.min(least, random.nextDouble());
  }
  return (halvings + least) * Math.LN2;
}
