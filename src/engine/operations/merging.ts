import type { MergeRecord } from "../../trace/trace";
import type { ResultFunction } from "../executor/task-runner";
import type { RDD } from "../rdd/rdd";
import { preview } from "../values/text";
import type { Merge } from "./by-key";

const RECORDED_STEPS = 200;

interface Merging {
  /** A partition's part, in a list that is empty if it has none. */
  compute: ResultFunction<unknown[]>;
  merge: Merge;
  /** The driver's zero value, in a list that is empty if it starts from the first part. */
  start: unknown[];
  /** The value that the picture should show for a part or a total. */
  shown?: (value: unknown) => unknown;
}

/** Runs a job and merges its parts on the driver, as they arrive. The total is in a list like `start`. */
export function mergeParts(
  rdd: RDD,
  { compute, merge, start, shown = (value) => value }: Merging,
): unknown[] {
  const { context } = rdd;
  const text = (values: unknown[]) =>
    values.length > 0 ? preview(shown(values[0]), context.dialect) : undefined;
  const job = context.scheduler.jobs.length;
  const parts = context.runJobAsFinished(rdd, compute);
  const record: MergeRecord = { zero: text(start), steps: [] };
  context.scheduler.jobs[job].merge = record;

  let total = start;
  for (const [partition, part] of parts) {
    const isRecorded = record.steps.length < RECORDED_STEPS;
    // A merge may change either value in place.
    const before = isRecorded ? text(part) : undefined;
    if (part.length > 0)
      total = total.length > 0 ? [merge(total[0], part[0])] : part;
    if (isRecorded)
      record.steps.push({ partition, part: before, total: text(total) });
  }
  return total;
}
