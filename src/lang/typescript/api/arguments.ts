import { EngineError } from "../../../engine/errors";
import { defaultPartitioner } from "../../../engine/partitioner/default-partitioner";
import {
  HashPartitioner,
  Partitioner,
} from "../../../engine/partitioner/partitioner";
import type { RDD as Recipe } from "../../../engine/rdd/rdd";
import { naturalOrder, type Ordering } from "../../../engine/values/ordering";
import { preview } from "../../../engine/values/text";
import { isInt } from "../../../engine/values/value";
import { RDD } from "./rdd";

export type UserFunction = (...parameters: unknown[]) => unknown;

export function wrongArgument(
  method: string,
  wanted: string,
  given: unknown,
): EngineError {
  const text =
    typeof given === "string" ? JSON.stringify(preview(given)) : preview(given);
  const got = given === undefined ? "nothing" : text;
  return new EngineError(
    "TypeError",
    `${method} needs ${wanted}, but got ${got}.`,
  );
}

const isWhole = (given: unknown): boolean =>
  typeof given === "number" && isInt(given);

/** One call's arguments, taken in order. A run does not wait for the type checker, so each is checked. */
export class Arguments {
  private position = 0;

  constructor(
    readonly method: string,
    private readonly values: unknown[],
  ) {}

  get isEmpty(): boolean {
    return this.values.length === 0;
  }

  /** The next argument, without taking it. */
  get upcoming(): unknown {
    return this.values[this.position];
  }

  /** Reads with the named method, unless the argument was left out. */
  optional<
    K extends "string" | "int" | "long" | "flag" | "count" | "placement",
  >(kind: K): ReturnType<this[K]> | undefined {
    return (this.upcoming === undefined ? this.any() : this[kind]()) as
      ReturnType<this[K]> | undefined;
  }

  any(): unknown {
    return this.values[this.position++];
  }

  function(): UserFunction {
    return this.take("a function", typeof this.upcoming === "function");
  }

  int(): number {
    return this.take("a whole number", isWhole(this.upcoming));
  }

  count(): number {
    return this.take("a whole number of partitions", isWhole(this.upcoming));
  }

  long(): bigint {
    const { upcoming } = this;
    return BigInt.asIntN(
      64,
      BigInt(
        this.take<number>(
          "a whole number",
          typeof upcoming === "bigint" || Number.isInteger(upcoming),
        ),
      ),
    );
  }

  number(): number {
    return this.take("a number", typeof this.upcoming === "number");
  }

  numbers(): number[] {
    const { upcoming } = this;
    return [
      ...this.take<number[]>(
        "an array of numbers",
        Array.isArray(upcoming) &&
          upcoming.every((item) => typeof item === "number"),
      ),
    ];
  }

  flag(): boolean {
    return this.take("true or false", typeof this.upcoming === "boolean");
  }

  string(): string {
    return this.take("a string", typeof this.upcoming === "string");
  }

  iterable(): Iterable<unknown> {
    const iterable = this.upcoming as Iterable<unknown> | undefined;
    return this.take(
      "an array or another iterable",
      typeof iterable?.[Symbol.iterator] === "function",
    );
  }

  instance<T>(type: abstract new (...parts: never[]) => T, wanted: string): T {
    return this.take(wanted, this.upcoming instanceof type);
  }

  rdd(): Recipe {
    return RDD.recipeOf(this.take("an RDD", this.upcoming instanceof RDD));
  }

  /** One RDD, and any that follow it. */
  rdds(most: number): Recipe[] {
    const found = [this.rdd()];
    while (found.length < most && this.upcoming instanceof RDD)
      found.push(this.rdd());
    return found;
  }

  /** A function such as `Array.sort` takes, or else the natural order. */
  ordering(): Ordering {
    return this.upcoming === undefined
      ? naturalOrder
      : (this.function() as Ordering);
  }

  partitioner(): Partitioner {
    const given = this.instance(
      Partitioner,
      "a partitioner, such as new HashPartitioner(3)",
    );
    for (const member of ["numPartitions", "getPartition"] as const) {
      if (typeof given[member] !== "function")
        throw new EngineError(
          "TypeError",
          `A partitioner needs a method ${member}().`,
        );
    }
    new Arguments("numPartitions()", [given.numPartitions()]).int();
    return given;
  }

  /** A partition count or a partitioner. */
  placement(): Partitioner {
    return this.upcoming instanceof Partitioner
      ? this.partitioner()
      : new HashPartitioner(this.count());
  }

  /** The last argument of a shuffle of these parents. */
  placementFor(...parents: Recipe[]): Partitioner {
    return this.optional("placement") ?? defaultPartitioner(...parents);
  }

  private take<T>(wanted: string, isRight: boolean): T {
    if (!isRight) throw wrongArgument(this.method, wanted, this.upcoming);
    return this.any() as T;
  }
}

/** Methods by name: each reads its arguments and calls the engine. */
export type Methods<Receiver, Result = unknown> = Record<
  string,
  (receiver: Receiver, given: Arguments) => Result
>;
