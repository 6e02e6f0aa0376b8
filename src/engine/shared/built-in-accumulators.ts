import { EngineError } from "../errors";
import { portable } from "../serializer/portable";
import type { Dialect } from "../values/dialect";
import { preview } from "../values/text";
import { className } from "../values/value";
import { AccumulatorV2 } from "./accumulator";

/** Minifiers rename classes, and an accumulator prints its class's name. */
function named(name: string, type: object): void {
  Object.defineProperty(portable(name, type), "name", { value: name });
}

abstract class BuiltIn<State> extends AccumulatorV2 {
  protected state: State;
  protected added = 0;

  constructor(protected readonly dialect: Dialect) {
    super();
    this.state = this.zero();
  }

  get value(): unknown {
    return this.valueOfState();
  }

  set value(_value: unknown) {
    throw new EngineError(
      "TypeError",
      "An accumulator's value cannot be assigned.",
      { advice: "Call add, or on the driver reset." },
    );
  }

  protected abstract valueOfState(): unknown;
  protected abstract zero(): State;
  protected abstract plus(state: State, more: State): State;
  protected abstract stateOf(value: unknown): State;

  isZero(): boolean {
    return this.added === 0;
  }

  copy(): this {
    const copy = Object.assign(
      Object.create(Object.getPrototypeOf(this) as object) as this,
      this,
    );
    copy.registration = undefined;
    copy.state = this.plus(this.zero(), this.state);
    return copy;
  }

  reset(): void {
    [this.state, this.added] = [this.zero(), 0];
  }

  add(value: unknown): void {
    this.state = this.plus(this.state, this.stateOf(value));
    this.added++;
  }

  merge(other: this): void {
    if (!(other instanceof this.constructor))
      throw new EngineError(
        "UnsupportedOperationException",
        `Cannot merge ${className(this)} with ${className(Object(other) as object)}`,
      );
    this.state = this.plus(this.state, other.state);
    this.added += other.added;
  }

  override toString(): string {
    return this.describe(this.dialect.text(this.value));
  }

  protected refuse(value: unknown, wanted: string): EngineError {
    return new EngineError(
      "TypeError",
      `This accumulator adds ${wanted}, but got ${preview(value)}.`,
    );
  }
}

export abstract class NumberAccumulator<
  State extends number | bigint,
> extends BuiltIn<State> {
  sum(): unknown {
    return this.value;
  }

  /** How many times `add` was called. */
  count(): unknown {
    return this.dialect.long(this.added);
  }

  avg(): number {
    return Number(this.state) / this.added;
  }
}

export class LongAccumulator extends NumberAccumulator<bigint> {
  protected valueOfState(): unknown {
    return this.dialect.long(this.state);
  }

  protected zero(): bigint {
    return 0n;
  }

  protected plus(state: bigint, more: bigint): bigint {
    return BigInt.asIntN(64, state + more);
  }

  protected stateOf(value: unknown): bigint {
    if (typeof value === "bigint" || Number.isInteger(value))
      return BigInt(value as number);
    throw this.refuse(value, "whole numbers");
  }
}
named("LongAccumulator", LongAccumulator);

export class DoubleAccumulator extends NumberAccumulator<number> {
  protected valueOfState(): unknown {
    return this.dialect.double(this.state);
  }

  protected zero(): number {
    return 0;
  }

  protected plus(state: number, more: number): number {
    return state + more;
  }

  protected stateOf(value: unknown): number {
    const number = this.dialect.magnitude(value);
    if (number === undefined) throw this.refuse(value, "numbers");
    return number;
  }
}
named("DoubleAccumulator", DoubleAccumulator);

export class CollectionAccumulator extends BuiltIn<unknown[]> {
  protected valueOfState(): unknown {
    return this.dialect.javaList([...this.state]);
  }

  protected zero(): unknown[] {
    return [];
  }

  protected plus(state: unknown[], more: unknown[]): unknown[] {
    for (const element of more) state.push(element);
    return state;
  }

  protected stateOf(value: unknown): unknown[] {
    return [value];
  }
}
named("CollectionAccumulator", CollectionAccumulator);

export type Plus = (total: unknown, more: unknown) => unknown;

/** What `sc.accumulator` gave until Spark 3. It starts from any value, and prints as its value. */
export class Accumulator extends BuiltIn<unknown> {
  constructor(
    dialect: Dialect,
    initial: unknown,
    private readonly nothing: unknown,
    private readonly addition: Plus,
  ) {
    super(dialect);
    this.state = initial;
  }

  override get value(): unknown {
    if (this.registration?.isOriginal === false)
      throw new EngineError(
        "UnsupportedOperationException",
        "Can't read accumulator value in task",
      );
    return this.state;
  }

  override set value(value: unknown) {
    if (this.registration?.isOriginal === false)
      throw new EngineError(
        "UnsupportedOperationException",
        "Can't assign accumulator value in task",
      );
    this.state = value;
  }

  override currentValue(): unknown {
    return this.state;
  }

  protected valueOfState(): unknown {
    return this.state;
  }

  override toString(): string {
    return this.dialect.text(this.state);
  }

  protected zero(): unknown {
    return this.nothing;
  }

  protected plus(state: unknown, more: unknown): unknown {
    return this.addition(state, more);
  }

  protected stateOf(value: unknown): unknown {
    return value;
  }
}
named("Accumulator", Accumulator);
