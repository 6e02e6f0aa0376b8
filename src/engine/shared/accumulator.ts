import { EngineError } from "../errors";
import type { ClassPath } from "../serializer/class-path";
import { NotSerializableError } from "../serializer/not-serializable";
import {
  ON_ARRIVAL,
  ON_SEND,
  portable,
  Serializable,
} from "../serializer/portable";
import { toText } from "../values/text";
import { className, fieldOf } from "../values/value";

export interface Registration {
  id: number;
  name?: string;
  /** False in a task's copy. */
  isOriginal: boolean;
}

/**
 * A value that tasks add to. What travels is an empty copy; each task fills its own, and when the
 * task succeeds the driver merges it into the original.
 */
export abstract class AccumulatorV2 extends Serializable {
  registration?: Registration;

  abstract isZero(): boolean;
  abstract copy(): AccumulatorV2;
  abstract reset(): void;
  abstract add(value: unknown): void;
  abstract merge(other: AccumulatorV2): void;

  copyAndReset(): AccumulatorV2 {
    const copy = this.copy();
    copy.reset();
    return copy;
  }

  isRegistered(): boolean {
    return this.registration !== undefined;
  }

  id(): number {
    return this.registered().id;
  }

  name(): string | null {
    return this.registered().name ?? null;
  }

  /** A method in Scala, and a property in TypeScript. */
  currentValue(): unknown {
    const value = fieldOf(this, "value");
    return typeof value === "function" ? value.call(this) : value;
  }

  override toString(): string {
    return this.describe(toText(this.currentValue()));
  }

  /** Spark's text, given that of the value. */
  protected describe(value: string): string {
    const kind = className(this).split(/[.$]/).at(-1);
    if (!this.registration) return `Un-registered Accumulator: ${kind}`;
    const { id, name } = this.registration;
    return `${kind}(id: ${id}, name: ${name === undefined ? "None" : `Some(${name})`}, value: ${value})`;
  }

  [ON_SEND](): AccumulatorV2 {
    if (this.registration?.isOriginal === false) return this;
    if (!this.registration) {
      throw new NotSerializableError(
        className(this),
        "Accumulator must be registered before send to executor: pass it to sc.register first.",
      );
    }
    const copy = this.copyAndReset();
    if (copy === this || !copy.isZero()) {
      throw new EngineError(
        "AssertionError",
        "assertion failed: copyAndReset must return a zero value copy",
        {
          advice: `In ${className(this)}, copy must make a new accumulator, and after reset, isZero must be true.`,
        },
      );
    }
    copy.registration = { ...this.registration, isOriginal: false };
    return copy;
  }

  [ON_ARRIVAL]({ shared }: ClassPath): void {
    shared.accumulators?.push(this);
  }

  private registered(): Registration {
    if (this.registration) return this.registration;
    throw new EngineError(
      "IllegalStateException",
      "The metadata of this accumulator has not been assigned yet.",
    );
  }
}
portable("AccumulatorV2", AccumulatorV2);
