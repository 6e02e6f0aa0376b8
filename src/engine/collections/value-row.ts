import { isInt } from "../values/value";

/**
 * An array for values that are replaced again and again. Beside a single object, such as Scala's
 * whole Double, an array would allocate for every fraction that is put in it.
 */
export class ValueRow {
  private readonly values: unknown[] = [];
  /** NaN where the value is in `values`. It stays empty until there is a fraction. */
  private fractions = new Float64Array();

  get length(): number {
    return this.values.length;
  }

  get(index: number): unknown {
    const { fractions } = this;
    return index < fractions.length && !Number.isNaN(fractions[index])
      ? fractions[index]
      : this.values[index];
  }

  /** `index` is at most `length`. */
  set(index: number, value: unknown): void {
    const { values } = this;
    if (typeof value !== "number" || isInt(value) || Number.isNaN(value)) {
      values[index] = value;
      if (index < this.fractions.length) this.fractions[index] = NaN;
      return;
    }
    if (index === values.length) values.push(0);
    if (index >= this.fractions.length) this.grow();
    this.fractions[index] = value;
  }

  private grow(): void {
    const larger = new Float64Array(2 * this.length).fill(NaN);
    larger.set(this.fractions);
    this.fractions = larger;
  }
}
