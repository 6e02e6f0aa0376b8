import { isRefusal, sparkException, unsupported } from "../../../engine/errors";
import { nameAfterVariable } from "../../../engine/operations/shared-variables";
import type { Process } from "../../../engine/process";
import { stampFunction } from "../../../engine/serializer/closure";
import type { SparkContext } from "../../../engine/spark-context";
import type { EchoedValue } from "../../language";
import { CLASSES, implementation } from "../library/catalog";
import { numeric } from "../library/numeric";
import { classNameOf, matchError, same, show } from "../values/any";
import { ARGUMENTS } from "../values/collection";
import { EnumerationValue } from "../values/enumeration";
import { format } from "../values/format";
import { NO_MATCH, TEST, type Fn2 } from "../values/functions";
import { spread } from "../values/keyed";
import {
  Byte,
  char,
  divisor,
  double,
  Float,
  Short,
  truncateToInt,
  truncateToLong,
  unbox,
  zeroOf,
} from "../values/numbers";
import {
  FunctionOrdering,
  NATURAL,
  optionOrdering,
  tupleOrdering,
} from "../values/ordering";
import { firstMatch } from "../values/regex";
import { ArrayBacked, asSequence, list } from "../values/sequences";
import {
  asThrowable,
  Exit,
  failure,
  NO_ARGUMENTS,
  Return,
  Throwable,
} from "../values/throwable";
import { some } from "../values/wrapper";
import { cutShort, echoText } from "./echo-text";
import { Statics } from "./statics";
import { above, boundTo, extendsLibrary } from "./user-classes";

const MAX_ECHOES = 500;

/** The operations of compiled code that are the same in every process. */
const OPERATIONS = {
  library: implementation,
  stamp: stampFunction,
  natural: NATURAL,
  numeric,
  optionOrdering,
  tupleOrdering,
  asSequence,
  above,
  boundTo,
  firstMatch,
  same,
  show,
  format,
  some,
  spread,
  NO_MATCH,
  TEST,
  unbox,
  divisor,
  truncateToInt,
  truncateToLong,
  zeroOf,
  boxDouble: double,
  boxChar: char,
  boxFloat: (value: number) => new Float(value),
  boxShort: (value: number) => new Short(value),
  boxByte: (value: number) => new Byte(value),
  cell: (value: unknown) => ({ value }),
  noArguments: () => ARGUMENTS,

  varargs: (items: unknown[]) =>
    items.length > 0 ? new ArrayBacked("ArraySeq", items) : list([]),
  orderingOf: (compare: Fn2<number>) => new FunctionOrdering(compare),
  test: (id: string, value: unknown) =>
    CLASSES.get(id)!.test!(value) || extendsLibrary(value, id),
  force: (cell: { value?: unknown }, make: () => unknown) =>
    "value" in cell ? cell.value : (cell.value = make()),

  matchError(value: unknown): Throwable {
    const error = matchError(value);
    if (value === ARGUMENTS) error.details.advice = NO_ARGUMENTS;
    return error;
  },
  rejectReturn(): never {
    throw failure(
      "ReturnStatementInClosureException",
      "Return statements aren't allowed in Spark closures",
    );
  },
  leave(method: number, value: unknown): never {
    throw new Return(method, value);
  },
  returned(method: number, error: unknown): unknown {
    if (error instanceof Return && error.method === method) return error.value;
    throw error;
  },
  raise(error: unknown): never {
    if (error instanceof Throwable) error.message = error.getMessage() ?? "";
    throw error;
  },
  /** A program that caught our refusal would carry on and print what Spark would not. */
  caught(error: unknown): unknown {
    const throwable = asThrowable(error);
    if (
      throwable instanceof Return ||
      throwable instanceof Exit ||
      isRefusal(throwable)
    )
      throw throwable;
    return throwable;
  },
  failCast(value: unknown, wanted: string): unknown {
    if (value === null) return zeroOf(wanted);
    const target = wanted === "String" ? "" : zeroOf(wanted);
    const [from, to] = [
      classNameOf(value),
      target === null ? wanted : classNameOf(target),
    ];
    const where = [from, to].every((name) => name.startsWith("java."))
      ? ` (${from} and ${to} are in module java.base of loader 'bootstrap')`
      : "";
    throw failure(
      "ClassCastException",
      `class ${from} cannot be cast to class ${to}${where}`,
    );
  },
  /** Gives a subclass's instance the state that its library superclass's constructor made. */
  adopt(self: object, made: object): void {
    Object.assign(self, made);
    if (self instanceof Throwable)
      Object.assign(self, {
        name: self.constructor.name,
        message: self.text ?? "",
      });
  },
};

/** What compiled code calls as `$`: the operations above, and the state of one process. */
export class Runtime extends Statics {
  /** Only the driver has these. */
  context?: SparkContext;
  onValue?: (value: EchoedValue) => void;
  /** The place of the latest call of Spark's API. */
  lastCall?: number;
  /** What the program last wrote to standard error, which is otherwise not shown. */
  lastComplaint?: string;
  private echoes = 0;
  private isEchoing = false;

  constructor(process: Process) {
    super(process);
    Object.assign(this, OPERATIONS);
  }

  get driver(): SparkContext {
    if (this.context) return this.context;
    throw sparkException(
      "SparkContext should only be created and accessed on the driver.",
    );
  }

  named(variable: string, value: unknown): unknown {
    nameAfterVariable(this.context, value, variable);
    if (value instanceof EnumerationValue) value.name ??= variable;
    return value;
  }

  print(text: string): void {
    if (this.settingUp)
      throw unsupported(
        `Printing while a task sets up ${this.settingUp} is not supported.`,
        "Spark would print once in local mode, and once for each executor on a cluster. Use it on the driver first.",
      );
    if (!this.isEchoing) this.process.write(text);
  }

  located(
    place: number,
    run: (...values: unknown[]) => unknown,
    ...values: unknown[]
  ): unknown {
    this.lastCall = place;
    return run(...values);
  }

  echo(line: number, label: string, value: unknown): unknown {
    if (!this.onValue || this.echoes++ >= MAX_ECHOES) return value;
    let text = "(its toString failed)";
    this.isEchoing = true;
    try {
      text = echoText(value);
    } catch {
      // The program never asked for this text, so it must not fail for it.
    }
    this.isEchoing = false;
    this.onValue({
      line,
      text: cutShort(`${label} =${text.includes("\n") ? "\n" : " "}${text}`),
    });
    return value;
  }
}
