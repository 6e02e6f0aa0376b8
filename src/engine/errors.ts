import type { FailedTask, Problem } from "../trace/problem";
import type { Position } from "../trace/trace";

interface Details {
  advice?: string;
  /** Where to point, when the place that threw it is not the place at fault. */
  position?: Position;
  task?: FailedTask;
  /** The class of the value that could not be serialized. */
  culprit?: string;
  /** Thrown in a task, it reaches the driver as it is, not inside "Job aborted". */
  unwrapped?: boolean;
}

/** An exception with Spark's type and headline, and our own advice beside them. */
export class EngineError extends Error {
  constructor(
    type: string,
    message: string,
    readonly details: Details = {},
  ) {
    super(message);
    this.name = type;
  }
}

export function sparkException(
  message: string,
  details?: Details,
): EngineError {
  return new EngineError("SparkException", message, details);
}

export function illegalArgument(message: string, advice?: string): EngineError {
  return new EngineError("IllegalArgumentException", message, { advice });
}

/** Scala's `require`. */
export function requirement(holds: boolean, message: string): void {
  if (!holds) throw illegalArgument(`requirement failed: ${message}`);
}

export const UNSUPPORTED = "NotSupportedError";
export const OVER_LIMIT = "LimitExceededError";
/** How a run with an `Inspection` ends. */
export const INSPECTED = "Inspected";

/** Whether we declined to run something, as opposed to failing where Spark fails. */
export function isRefusal(error: unknown): boolean {
  return error instanceof EngineError
    ? [UNSUPPORTED, OVER_LIMIT, INSPECTED].includes(error.name)
    : hostLimitOf(error) !== undefined;
}

/** Real Spark might run this; it is too much for Shuffleboard. */
export function overLimit(message: string, advice?: string): EngineError {
  return new EngineError(OVER_LIMIT, message, { advice, unwrapped: true });
}

export const STACK_ADVICE =
  "Look for a recursion that never ends. One of thousands of calls can be written as a loop, and a lineage of hundreds of RDDs cut with a checkpoint.";

export function isStackOverflow(error: unknown): boolean {
  return isHostError(error, /Maximum call stack|too much recursion/);
}

/** Firefox throws an InternalError where the others throw a RangeError. */
function isHostError(error: unknown, message: RegExp): boolean {
  return (
    error instanceof Error &&
    (error instanceof RangeError || error.name === "InternalError") &&
    message.test(error.message)
  );
}

const TOO_LARGE =
  /Invalid string length|maximum size exceeded|allocation (failed|size overflow)|BigInt (size exceeded|is too large)/;

/** JavaScript's largest strings and maps are not the JVM's, so they are limits of ours. */
function hostLimitOf(error: unknown): EngineError | undefined {
  return isHostError(error, TOO_LARGE) ? tooLarge(error as Error) : undefined;
}

export function tooLarge({ message }: Error): EngineError {
  return overLimit(
    `A value is larger than Shuffleboard can hold (${message}).`,
  );
}

/** Real Spark would run this; Shuffleboard does not. */
export function unsupported(message: string, advice?: string): EngineError {
  return new EngineError(UNSUPPORTED, message, { advice, unwrapped: true });
}

/** Lazy work fails during a later call. This points its error at the call that asked for it. */
export function blaming<T>(position: Position, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw blamed(position, error);
  }
}

export function blamed(position: Position, error: unknown): unknown {
  if (error instanceof EngineError) error.details.position ??= position;
  return error;
}

function adviceFor(error: Error): string | undefined {
  if (isStackOverflow(error)) return STACK_ADVICE;
  if (isHostError(error, /Invalid array length/i))
    return "An array can hold from 0 to about 100,000,000 elements.";
}

/** `thrownAt` is where the program was when `error` was thrown. */
export function toProblem(
  thrown: unknown,
  thrownAt: Position | undefined,
): Problem {
  const error = hostLimitOf(thrown) ?? thrown;
  if (error instanceof EngineError) {
    const { advice, position = thrownAt, task } = error.details;
    return { type: error.name, message: error.message, position, advice, task };
  }
  if (error instanceof Error) {
    const type = error.name === "Error" ? error.constructor.name : error.name;
    return {
      type: String(type),
      message: String(error.message),
      position: thrownAt,
      advice: adviceFor(error),
    };
  }
  const message =
    typeof error === "object" && error ? "an object was thrown" : String(error);
  return { type: "Error", message, position: thrownAt };
}
