import { formatCount } from "../trace/format-count";
import { sparkId } from "../trace/logged";
import type { Call, PartitionerRecord, Trace } from "../trace/trace";

export { formatCount };

/** "1 task", "2,000 tasks". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A call's method as it was written. Spark knows `++` by its name on the JVM. */
export function methodOf({ method }: Call): string {
  return method.replaceAll("$plus", "+");
}

/** "line 3" or, in a log, "Job.scala:3". Empty if a log does not say. */
export function placeOf({ file, line }: Call): string {
  return line === 0 ? "" : file ? `${file}:${line}` : `line ${line}`;
}

export function describePartitioner({
  kind,
  partitions,
}: PartitionerRecord): string {
  return `${kind}, ${partitions}`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 10_000) return `${formatCount(bytes)} B`;
  const rounded = Number(bytes.toPrecision(3));
  const power = Math.min(Math.floor(Math.log10(rounded) / 3), 5);
  return `${rounded / 1000 ** power} ${"kMGTP"[power - 1]}B`;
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

/** "stage 1", "stages 1 and 3". */
export function numbered(noun: string, ids: number[], most?: number): string {
  return `${noun}${ids.length > 1 ? "s" : ""} ${listed(ids.map(String), most)}`;
}

/** "p0 and p2". */
export function partitionList(indexes: number[]): string {
  return listed(
    [...new Set(indexes)].sort((a, b) => a - b).map((index) => `p${index}`),
  );
}

export function rddName({ rdds }: Trace, id: number): string {
  return (
    rdds[id].variable ?? `${methodOf(rdds[id].call)} [${sparkId(rdds[id])}]`
  );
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
