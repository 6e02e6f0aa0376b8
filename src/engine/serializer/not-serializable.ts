import { EngineError } from "../errors";

/** A value that cannot travel. `chain` leads to it from the function or element being sent. */
export class NotSerializableError extends EngineError {
  readonly chain: string[] = [];

  constructor(
    readonly culprit: string,
    private readonly reason: string,
  ) {
    super("NotSerializableException", culprit, { advice: reason, culprit });
  }

  /** Adds the steps that came before those known so far. */
  reachedBy(...steps: string[]): this {
    this.chain.unshift(...steps);
    this.details.advice = `${[...this.chain, this.culprit].join(" → ")}. ${this.reason}`;
    return this;
  }
}

export function notSerializableInstance(
  className: string,
): NotSerializableError {
  return new NotSerializableError(
    className,
    `${className} is not Serializable, so it cannot travel between the driver and executors. Copy the field you need into a local constant and use that, or make the class extend Serializable.`,
  );
}
