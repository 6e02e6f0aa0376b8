import { checkLength } from "../../../engine/limits";
import { portable } from "../../../engine/serializer/portable";
import { show } from "./any";
import { BigInteger, signOf } from "./big-numbers";
import { type Items, type Source } from "./collection";
import { char } from "./numbers";
import { ArrayBacked, Sequence } from "./sequences";
import { failure } from "./throwable";

/** Evenly spaced elements, which are worked out only when they are wanted. */
export abstract class Progression extends Sequence {
  abstract override at(index: number): unknown;
  /** The elements from one index up to another, still as a range. */
  abstract slice(from: number, until: number): Progression;
  abstract reversed(): Progression;

  get items(): Items {
    const { size } = this;
    checkLength(size);
    const items: unknown[] = [];
    for (let i = 0; i < size; i++) items.push(this.at(i));
    return items;
  }

  override *[Symbol.iterator](): Iterator<unknown> {
    for (let i = 0, { size } = this; i < size; i++) yield this.at(i);
  }

  like(items: unknown[]): Source {
    return new ArrayBacked("Vector", items);
  }
}

function checkStep(step: number | bigint): void {
  if (!step) throw failure("IllegalArgumentException", "step cannot be 0.");
}

export class Range extends Progression {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly step: number,
    readonly isInclusive: boolean,
  ) {
    super();
    checkStep(step);
  }

  get kind(): string {
    return "Range";
  }

  get jvmClass(): string {
    return `scala.collection.immutable.Range$${this.isInclusive ? "Inclusive" : "Exclusive"}`;
  }

  override get size(): number {
    const steps = (this.end - this.start) / this.step;
    return Math.max(
      0,
      this.isInclusive ? Math.floor(steps) + 1 : Math.ceil(steps),
    );
  }

  at(index: number): number {
    return (this.start + index * this.step) | 0;
  }

  slice(from: number, until: number): Range {
    const [first, last] = [Math.max(0, from), Math.min(until, this.size) - 1];
    if (first > last) {
      const edge = first === 0 ? this.start : this.end;
      return new Range(edge, edge, this.step, false);
    }
    if (last < this.size - 1)
      return new Range(this.at(first), this.at(last), this.step, true);
    return new Range(this.at(first), this.end, this.step, this.isInclusive);
  }

  reversed(): Range {
    return this.size === 0
      ? this
      : new Range(this.at(this.size - 1), this.start, -this.step, true);
  }

  override toString(): string {
    const { start, end, step } = this;
    const inexact = (end - start) % step === 0 ? "" : "inexact ";
    const by = step === 1 ? "" : ` by ${step}`;
    return `${this.size === 0 ? "empty " : inexact}Range ${start} ${this.isInclusive ? "to" : "until"} ${end}${by}`;
  }
}
portable("scala.Range", Range);

export const upTo = (count: number): Range => new Range(0, count, 1, false);

const ELEMENTS = {
  Long: (value: bigint): unknown => value,
  Char: (value: bigint): unknown => char(Number(value)),
  BigInt: (value: bigint): unknown => new BigInteger(value),
};

/** A range of Longs, Chars or BigInts. */
export class NumericRange extends Progression {
  constructor(
    readonly element: keyof typeof ELEMENTS,
    readonly start: bigint,
    readonly end: bigint,
    readonly step: bigint,
    readonly isInclusive: boolean,
  ) {
    super();
    checkStep(step);
  }

  get kind(): string {
    return "NumericRange";
  }

  override get size(): number {
    const direction = BigInt(signOf(this.step));
    const span =
      (this.end - this.start) * direction - (this.isInclusive ? 0n : 1n);
    return span < 0n ? 0 : Number(span / (this.step * direction)) + 1;
  }

  at(index: number): unknown {
    return ELEMENTS[this.element](this.valueAt(index));
  }

  by(step: bigint): NumericRange {
    return new NumericRange(
      this.element,
      this.start,
      this.end,
      step,
      this.isInclusive,
    );
  }

  slice(from: number, until: number): NumericRange {
    const [first, last] = [Math.max(0, from), Math.min(until, this.size) - 1];
    const { element, step } = this;
    if (first > last) {
      const edge = first === 0 ? this.start : this.end;
      return new NumericRange(element, edge, edge, step, false);
    }
    return last < this.size - 1
      ? new NumericRange(
          element,
          this.valueAt(first),
          this.valueAt(last),
          step,
          true,
        )
      : new NumericRange(
          element,
          this.valueAt(first),
          this.end,
          step,
          this.isInclusive,
        );
  }

  reversed(): NumericRange {
    return this.size === 0
      ? this
      : new NumericRange(
          this.element,
          this.valueAt(this.size - 1),
          this.start,
          -this.step,
          true,
        );
  }

  override toString(): string {
    const [start, end, step] = [this.start, this.end, this.step].map((value) =>
      show(ELEMENTS[this.element](value)),
    );
    const by = this.step === 1n ? "" : ` by ${step}`;
    return `${this.size === 0 ? "empty " : ""}NumericRange ${start} ${this.isInclusive ? "to" : "until"} ${end}${by}`;
  }

  private valueAt(index: number): bigint {
    return this.start + BigInt(index) * this.step;
  }
}
portable("scala.NumericRange", NumericRange);
