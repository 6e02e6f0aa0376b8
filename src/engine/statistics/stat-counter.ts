import { portable, Serializable } from "../serializer/portable";

/** A running count, mean and spread. The order of its arithmetic is Spark's, down to the last digit. */
export class StatCounter extends Serializable {
  private size = 0;
  private average = 0;
  /** The sum of squared distances from the mean. */
  private squares = 0;
  private greatest = -Infinity;
  private least = Infinity;

  add(value: number): this {
    const distance = value - this.average;
    this.average += distance / ++this.size;
    this.squares += distance * (value - this.average);
    return this.cover(value, value);
  }

  merge(other: StatCounter): this {
    if (this.size === 0) return Object.assign(this, other);
    if (other.size === 0) return this;
    const [own, added] = [this.size, other.size];
    const total = own + added;
    const distance = other.average - this.average;
    // Moving from the far larger side's mean loses the least precision.
    if (added * 10 < own) this.average += (distance * added) / total;
    else if (own * 10 < added)
      this.average = other.average - (distance * own) / total;
    else this.average = (this.average * own + other.average * added) / total;
    this.squares += other.squares + (distance * distance * own * added) / total;
    this.size = total;
    return this.cover(other.least, other.greatest);
  }

  count(): number {
    return this.size;
  }

  mean(): number {
    return this.average;
  }

  sum(): number {
    return this.size * this.average;
  }

  min(): number {
    return this.least;
  }

  max(): number {
    return this.greatest;
  }

  variance(): number {
    return this.squares / this.size;
  }

  popVariance(): number {
    return this.variance();
  }

  sampleVariance(): number {
    return this.size > 1 ? this.squares / (this.size - 1) : NaN;
  }

  stdev(): number {
    return Math.sqrt(this.variance());
  }

  popStdev(): number {
    return this.stdev();
  }

  sampleStdev(): number {
    return Math.sqrt(this.sampleVariance());
  }

  override toString(): string {
    const shown = (["mean", "stdev", "max", "min"] as const).map(
      (name) => `${name}: ${sixPlaces(this[name]())}`,
    );
    return `(count: ${this.size}, ${shown.join(", ")})`;
  }

  private cover(least: number, greatest: number): this {
    this.least = Math.min(this.least, least);
    this.greatest = Math.max(this.greatest, greatest);
    return this;
  }
}
portable("StatCounter", StatCounter);

/** The actions that are one figure of `stats`. */
export const STATISTICS = [
  "mean",
  "variance",
  "stdev",
  "popVariance",
  "popStdev",
  "sampleVariance",
  "sampleStdev",
] as const;

/** Like Java's `%f`, and unlike `toFixed`, this rounds the digits that would be printed. */
function sixPlaces(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  return value.toLocaleString("en-US", {
    minimumFractionDigits: 6,
    maximumFractionDigits: 6,
    useGrouping: false,
  });
}
