import type { Call, PartitionerRecord, Trace } from "../trace/trace";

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

export function formatBytes(bytes: number): string {
  if (bytes < 10_000) return `${formatCount(bytes)} B`;
  const [unit, size] = bytes < 1e6 ? ["kB", 1e3] : ["MB", 1e6];
  return `${Number((bytes / size).toPrecision(3))} ${unit}`;
}

/** "a", "a and b", "a, b, c and 7 more". */
export function listed(items: string[], most = 4): string {
  const all =
    items.length > most
      ? [
          ...items.slice(0, most - 1),
          `${formatCount(items.length - most + 1)} more`,
        ]
      : items;
  return all.length < 2
    ? all.join("")
    : `${all.slice(0, -1).join(", ")} and ${all.at(-1)}`;
}

/** "p0 and p2". */
export function partitionList(indexes: number[]): string {
  return listed(
    [...new Set(indexes)].sort((a, b) => a - b).map((index) => `p${index}`),
  );
}

export function rddName({ rdds }: Trace, id: number): string {
  return rdds[id].variable ?? `${methodOf(rdds[id].call)} [${id}]`;
}

export function accumulatorName({ accumulators }: Trace, id: number): string {
  const record = accumulators.find((each) => each.id === id);
  return record?.variable ?? record?.name ?? `accumulator ${id}`;
}

export function broadcastName({ broadcasts }: Trace, id: number): string {
  return (
    broadcasts.find((each) => each.id === id)?.variable ?? `broadcast ${id}`
  );
}
