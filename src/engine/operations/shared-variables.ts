import { requirement } from "../errors";
import { RDD } from "../rdd/rdd";
import type { AccumulatorV2 } from "../shared/accumulator";
import type { Broadcast } from "../shared/broadcast";
import { Accumulator, type Plus } from "../shared/built-in-accumulators";
import type { SparkContext } from "../spark-context";

export function broadcast(context: SparkContext, value: unknown): Broadcast {
  context.assertNotStopped();
  requirement(
    !(value instanceof RDD),
    "Can not directly broadcast RDDs; instead, call collect() and broadcast the result.",
  );
  return context.cluster.broadcasts.create(value, context.currentCall);
}

export function register<A extends AccumulatorV2>(
  context: SparkContext,
  accumulator: A,
  name?: string,
): A {
  return context.accumulators.register(accumulator, name, context.currentCall);
}

export function oldAccumulator(
  context: SparkContext,
  initial: unknown,
  zero: unknown,
  plus: Plus,
  name?: string,
): Accumulator {
  context.journal.note(
    context.currentCall,
    "Spark 3 removed sc.accumulator, so this line would not compile there. Use sc.longAccumulator or sc.doubleAccumulator, with add in place of +=.",
  );
  return register(
    context,
    new Accumulator(context.dialect, initial, zero, context.clean(plus)),
    name,
  );
}

/** The picture calls an RDD or a shared variable after the first variable that holds it. */
export function nameAfterVariable(
  context: SparkContext | undefined,
  value: unknown,
  variable: string,
): void {
  const named =
    value instanceof RDD
      ? value
      : (context?.accumulators.recordOf(value) ??
        context?.cluster.broadcasts.recordOf(value));
  if (named) named.variable ??= variable;
}
