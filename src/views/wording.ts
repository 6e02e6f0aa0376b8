import type { PartitionerRecord } from "../trace/trace";

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

/** "1 task", "2,000 tasks". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function describePartitioner({
  kind,
  partitions,
}: PartitionerRecord): string {
  return `${kind}, ${partitions}`;
}
