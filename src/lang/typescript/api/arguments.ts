import { EngineError } from "../../../engine/errors";
import {
  HashPartitioner,
  Partitioner,
} from "../../../engine/partitioner/partitioner";
import { preview } from "../../../engine/values/text";
import { isInt } from "../../../engine/values/value";

// A run does not wait for the type checker, so the API checks what it is given.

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

export function aFunction(method: string, given: unknown): UserFunction {
  if (typeof given === "function") return given as UserFunction;
  throw wrongArgument(method, "a function", given);
}

export function anInt(method: string, given: unknown): number {
  if (typeof given === "number" && isInt(given)) return given;
  throw wrongArgument(method, "a whole number", given);
}

export function optionalCount(
  method: string,
  given: unknown,
): number | undefined {
  if (given === undefined || (typeof given === "number" && isInt(given)))
    return given;
  throw wrongArgument(method, "a whole number of partitions", given);
}

export function optionalFlag(
  method: string,
  given: unknown,
): boolean | undefined {
  if (given === undefined || typeof given === "boolean") return given;
  throw wrongArgument(method, "true or false", given);
}

export function aString(method: string, given: unknown): string {
  if (typeof given === "string") return given;
  throw wrongArgument(method, "a string", given);
}

export function aPartitioner(method: string, given: unknown): Partitioner {
  if (!(given instanceof Partitioner)) {
    throw wrongArgument(
      method,
      "a partitioner, such as new HashPartitioner(3)",
      given,
    );
  }
  for (const member of ["numPartitions", "getPartition"] as const) {
    if (typeof given[member] === "function") continue;
    throw new EngineError(
      "TypeError",
      `A partitioner needs a method ${member}().`,
    );
  }
  anInt("numPartitions()", given.numPartitions());
  return given;
}

/** The last argument of a shuffle: a partition count, a partitioner, or nothing. */
export function optionalPartitioner(
  method: string,
  given: unknown,
): Partitioner | undefined {
  if (given instanceof Partitioner) return aPartitioner(method, given);
  const count = optionalCount(method, given);
  return count === undefined ? undefined : new HashPartitioner(count);
}
