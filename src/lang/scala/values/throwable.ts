import {
  EngineError,
  isRefusal,
  isStackOverflow,
  STACK_ADVICE,
  tooLarge,
  unsupported,
} from "../../../engine/errors";
import { portable } from "../../../engine/serializer/portable";
import type { NamesItsClass } from "./any";

/** Each exception that programs can name, by package, with its superclass. */
export const THROWABLES: Record<string, Record<string, string>> = {
  "java.lang": {
    Throwable: "Serializable",
    Exception: "Throwable",
    Error: "Throwable",
    AssertionError: "Error",
    StackOverflowError: "Error",
    OutOfMemoryError: "Error",
    InterruptedException: "Exception",
    RuntimeException: "Exception",
    ArithmeticException: "RuntimeException",
    ClassCastException: "RuntimeException",
    IllegalArgumentException: "RuntimeException",
    IllegalStateException: "RuntimeException",
    IndexOutOfBoundsException: "RuntimeException",
    ArrayIndexOutOfBoundsException: "IndexOutOfBoundsException",
    StringIndexOutOfBoundsException: "IndexOutOfBoundsException",
    NegativeArraySizeException: "RuntimeException",
    NullPointerException: "RuntimeException",
    NumberFormatException: "IllegalArgumentException",
    UnsupportedOperationException: "RuntimeException",
  },
  scala: { MatchError: "RuntimeException", NotImplementedError: "Error" },
  "java.util": {
    NoSuchElementException: "RuntimeException",
    ConcurrentModificationException: "RuntimeException",
    IllegalFormatException: "IllegalArgumentException",
    IllegalFormatConversionException: "IllegalFormatException",
    MissingFormatArgumentException: "IllegalFormatException",
    UnknownFormatConversionException: "IllegalFormatException",
  },
  "scala.util.control": {
    ControlThrowable: "Throwable",
    BreakControl: "ControlThrowable",
  },
  "java.util.regex": { PatternSyntaxException: "IllegalArgumentException" },
  "java.util.concurrent": { TimeoutException: "Exception" },
  "java.time": { DateTimeException: "RuntimeException" },
  "java.time.format": { DateTimeParseException: "DateTimeException" },
  "java.time.temporal": {
    UnsupportedTemporalTypeException: "DateTimeException",
  },
  "java.io": {
    IOException: "Exception",
    FileNotFoundException: "IOException",
    NotSerializableException: "IOException",
  },
  "org.apache.hadoop.mapred": { InvalidInputException: "IOException" },
  "org.apache.spark": {
    SparkException: "Exception",
    ReturnStatementInClosureException: "SparkException",
    SparkUnsupportedOperationException: "UnsupportedOperationException",
  },
};

const KNOWN = new Map(
  Object.entries(THROWABLES).flatMap(([home, classes]) =>
    Object.entries(classes).map(([name, parent]) => [name, { home, parent }]),
  ),
);

/** An exception made by the program or the library. The engine's own are plain EngineErrors. */
export class Throwable extends EngineError {
  /** The library class that it is, or that its class extends. */
  kind = "Throwable";
  text: string | null = null;
  reason: Error | null = null;

  constructor() {
    super("Throwable", "");
  }

  getMessage(): string | null {
    return this.text;
  }

  override toString(): string {
    const name = (this as NamesItsClass).jvmClass ?? qualifiedName(this.kind);
    const message = this.getMessage();
    return message === null ? name : `${name}: ${message}`;
  }
}
portable("scala.Throwable", Throwable);

/** A `return` on its way out of a lambda. */
export class Return {
  constructor(
    readonly method: number,
    readonly value: unknown,
  ) {}
}

/** A call of `exit` on its way out of the program. Nothing catches it. */
export class Exit extends EngineError {
  constructor(
    readonly status: number,
    complaint = "",
  ) {
    super("Exit", `The program ended itself with status ${status}.`, {
      advice: `${complaint && `It wrote to standard error: ${complaint}\n`}${NO_ARGUMENTS}`,
    });
  }
}

export const NO_ARGUMENTS =
  "A program gets no command-line arguments here, so args is empty. Write their values in the program.";

export function failure(
  kind: string,
  text: string | null,
  reason: Error | null = null,
): Throwable {
  const fields = { name: kind, message: text ?? "", kind, text, reason };
  return Object.assign(new Throwable(), fields);
}

export function qualifiedName(kind: string): string {
  const home = KNOWN.get(kind)?.home;
  return home ? `${home}.${kind}` : kind;
}

export function isThrowable(value: unknown, wanted: string): boolean {
  if (!(value instanceof Error)) return false;
  let kind = value instanceof Throwable ? value.kind : value.name;
  while (kind !== wanted && kind !== "Serializable")
    kind = KNOWN.get(kind)?.parent ?? "Exception";
  return kind === wanted;
}

/** What `Try` and `NonFatal` let through. */
export function isFatal(error: Error): boolean {
  return (
    error instanceof Exit ||
    [
      "StackOverflowError",
      "OutOfMemoryError",
      "InterruptedException",
      "ControlThrowable",
    ].some((kind) => isThrowable(error, kind))
  );
}

/** What ends a task. A `return` has no method to go back to there. */
export function asTaskFailure(error: unknown): unknown {
  return error instanceof Return
    ? unsupported("A return from inside a task is not supported.")
    : asThrowable(error);
}

/** What the JVM would have thrown where JavaScript threw `error`. */
export function asThrowable(error: unknown): unknown {
  if (error instanceof EngineError || !(error instanceof Error)) return error;
  const translated = translate(error);
  translated.stack = error.stack;
  return translated;
}

function translate(thrown: Error): Error {
  const { message } = thrown;
  if (isStackOverflow(thrown)) {
    const error = failure("StackOverflowError", null);
    error.details.advice = STACK_ADVICE;
    return error;
  }
  if (/\bnull\b/.test(message)) {
    const error = failure("NullPointerException", null);
    error.details.advice = "A value that is used here is null.";
    return error;
  }
  if (
    isRefusal(thrown) ||
    /Invalid array length|too (big|large)/i.test(message)
  )
    return tooLarge(thrown);
  return unsupported(
    "A value here is not of the type that the program declares for it.",
    "Check any asInstanceOf, and any pattern with type arguments, that it came through.",
  );
}

export function noSuchElement(text: string | null): Throwable {
  return failure("NoSuchElementException", text);
}

export function unsupportedOperation(text: string | null): Throwable {
  return failure("UnsupportedOperationException", text);
}
