import { sparkException } from "../../../engine/errors";
import { defaultPartitioner } from "../../../engine/partitioner/default-partitioner";
import {
  HashPartitioner,
  type Partitioner,
} from "../../../engine/partitioner/partitioner";
import type { RDD } from "../../../engine/rdd/rdd";
import type { SparkContext } from "../../../engine/spark-context";
import { declareMembers, splitSignature, type Table } from "../library/catalog";
import type { Session } from "./spark-context";

// A Scala program holds the engine's RDDs themselves, and each operation is one entry in a table.

/** In a signature, it stands for Spark's overloads: no argument, a partition count or a partitioner. */
const PLACEMENT = "PLACEMENT";
export type Placement = number | Partitioner | undefined;

function overloadsOf(signature: string): string[] {
  if (!signature.includes(PLACEMENT)) return [signature];
  return ["numPartitions: Int = default", "partitioner: Partitioner"].map(
    (parameter) => signature.replace(PLACEMENT, parameter),
  );
}

/** Runs each method as one call of the program's, under its own name. */
function declareCalls(
  receiver: string,
  kind: "withCall" | "withAction",
  table: Table<RDD>,
): void {
  for (const [signature, run] of Object.entries(table)) {
    const [names, rest] = splitSignature(signature);
    for (const name of names) {
      const method = name === "++" ? "$plus$plus" : name;
      for (const overload of overloadsOf(name + rest)) {
        declareMembers<RDD>(receiver, {
          [overload]: (rdd, ...values) =>
            rdd.context[kind](method, () => run(rdd, ...values)),
        });
      }
    }
  }
}

export function declareTransformations(
  receiver: string,
  table: Table<RDD>,
): void {
  declareCalls(receiver, "withCall", table);
}

export function declareActions(receiver: string, table: Table<RDD>): void {
  declareCalls(receiver, "withAction", table);
}

/** Methods of the SparkContext that make an RDD or a shared variable, each as one call of the program's. */
export function declareContextCalls(table: Table<SparkContext>): void {
  for (const [signature, make] of Object.entries(table)) {
    const [[name]] = splitSignature(signature);
    declareMembers<Session>("SparkContext", {
      [signature]: ({ driver }, ...values) =>
        driver.withCall(name, () => make(driver, ...values)),
    });
  }
}

export function optionalPartitioner(
  placement: Placement,
): Partitioner | undefined {
  return typeof placement === "number"
    ? new HashPartitioner(placement)
    : placement;
}

// Arrays hash by identity, so Spark refuses them as keys.

const ARRAY_KEYS = { advice: "Make the key a List, with toList, or a tuple." };

export function refuseArrayKeys(
  keyTag: string,
  message = "Cannot use map-side combining with array keys.",
): void {
  if (keyTag === "Array") throw sparkException(message, ARRAY_KEYS);
}

export function partitionerFor(
  placement: Placement,
  keyTag: string,
  ...parents: RDD[]
): Partitioner {
  const partitioner =
    optionalPartitioner(placement) ?? defaultPartitioner(...parents);
  if (partitioner instanceof HashPartitioner)
    refuseArrayKeys(keyTag, "HashPartitioner cannot partition array keys.");
  return partitioner;
}

/** For a shuffle that combines values on the map side. */
export function combiningPartitioner(
  placement: Placement,
  keyTag: string,
  rdd: RDD,
): Partitioner {
  refuseArrayKeys(keyTag);
  return partitionerFor(placement, keyTag, rdd);
}
