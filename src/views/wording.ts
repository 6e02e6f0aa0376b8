import type { Call, PartitionerRecord } from "../trace/trace";

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

/** "1 task", "2,000 tasks". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A call's method as it was written. Spark knows `++` by its name on the JVM. */
export function methodOf({ method }: Call): string {
  return method.replaceAll("$plus", "+");
}

export function describePartitioner({
  kind,
  partitions,
}: PartitionerRecord): string {
  return `${kind}, ${partitions}`;
}
