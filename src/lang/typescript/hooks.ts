import { isRefusal } from "../../engine/errors";
import { nameAfterVariable } from "../../engine/operations/shared-variables";
import {
  stampClass,
  stampFunction,
  type Access,
} from "../../engine/serializer/closure";
import { SERIALIZABLE, shippable } from "../../engine/serializer/portable";
import type { SparkContext } from "../../engine/spark-context";
import { preview } from "../../engine/values/text";
import type { EchoedValue } from "../language";
import { RDD } from "./api/rdd";

type AnyFunction = (...parameters: unknown[]) => unknown;

const ECHO_LENGTH = 800;

const bound = shippable(
  "bound",
  (target: AnyFunction, self: unknown, ...leading: unknown[]) =>
    target.bind(self, ...leading),
);

/** What compiled code calls as `$$`. Places are indexes into the program's `positions`. */
export class Hooks {
  /** What `import … from "shuffleboard"` gives. */
  exports: Record<string, unknown> = {};
  /** For reading object files. */
  readonly classes = new Map<string, object>();
  /** Only the driver has these. */
  context?: SparkContext;
  onValue?: (value: EchoedValue) => void;
  lastCall?: number;
  lastThrow?: { place: number; value: unknown };
  private results = 0;
  private readonly privateNames = new Map<string, symbol>();

  readonly stamp = stampFunction;

  stampClass(
    made: { prototype: object; name: string },
    site: number,
    access?: Access,
  ): void {
    stampClass(made, site, access);
    this.classes.set(made.name, made);
  }

  stampSerializableClass(
    made: { prototype: object; name: string },
    site: number,
    access?: Access,
  ): void {
    this.stampClass(made, site, access);
    Object.defineProperty(made.prototype, SERIALIZABLE, { value: true });
  }

  stampAccessor(
    holder: object,
    name: string,
    kind: "get" | "set",
    site: number,
    access?: Access,
  ): object {
    const accessor = Object.getOwnPropertyDescriptor(holder, name)?.[kind];
    if (accessor) stampFunction(accessor, site, access);
    return holder;
  }

  bindable(target: unknown): unknown {
    if (
      typeof target !== "function" ||
      Reflect.get(target, "bind") !== Function.prototype.bind
    )
      return target;
    return {
      bind: (self: unknown, ...leading: unknown[]) =>
        bound(target as AnyFunction, self, ...leading),
    };
  }

  privateName(name: string): symbol {
    let symbol = this.privateNames.get(name);
    if (!symbol) this.privateNames.set(name, (symbol = Symbol.for(name)));
    return symbol;
  }

  at<T>(place: number, value: T): T {
    this.lastCall = place;
    return value;
  }

  named<T>(variable: string, value: T): T {
    // A task may come here for every element.
    if (!this.context) return value;
    nameAfterVariable(
      this.context,
      value instanceof RDD ? RDD.recipeOf(value) : value,
      variable,
    );
    return value;
  }

  /** A top-level value. One without a name is an expression's, and is left out if it has none. */
  echo(line: number, name: string | null, value: unknown): void {
    if (!this.onValue || (name === null && value === undefined)) return;
    const text = preview(value, undefined, ECHO_LENGTH);
    this.onValue({ line, text: `${name ?? `res${this.results++}`} = ${text}` });
  }

  /** Only an Error has a stack to say where it came from. */
  thrown<T>(place: number, value: T): T {
    this.lastThrow = { place, value };
    return value;
  }

  rethrowRefusal(error: unknown): void {
    if (isRefusal(error)) throw error;
  }
}
