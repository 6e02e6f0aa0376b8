import { sum } from "d3-array";
import { recordsWritten } from "../../trace/report";
import type { Call, ShuffleRecord, TaskRecord, Trace } from "../../trace/trace";
import { counted, formatCount } from "../wording";
import type { Column, StageNode } from "./model";
import { TREE_NOTES } from "./operation-notes";

type Heading = Pick<Column, "title" | "subtitle">;

/** For a stage drawn as just its files. `kept` are the earlier jobs' tasks that wrote them. */
export function filesHeading(
  { jobs }: Trace,
  { record }: StageNode,
  kept: TaskRecord[],
): Heading {
  const title = "shuffle files";
  if (record.status !== "skipped") return { title, subtitle: "read once more" };
  const writers = new Set(kept.map(({ stage }) => stage));
  const [job, another] = jobs.filter(({ stages }) =>
    stages.some((stage) => writers.has(stage)),
  );
  if (!job) return { title, subtitle: "none" };
  return {
    title,
    subtitle: another ? "kept from earlier jobs" : `kept from job ${job.id}`,
  };
}

/** A partition that was written twice counts once. */
export function bucketHeading(
  { tasks, record }: StageNode,
  shuffle: ShuffleRecord,
  call: Call,
): Heading {
  const last = [
    ...new Map(tasks.map((task) => [task.partition, task])).values(),
  ];
  const written = sum(last, recordsWritten);
  // A tree action's tasks have one pair each, so there is nothing to combine.
  if (!shuffle.mapSideCombine || TREE_NOTES.has(call.method))
    return { title: "shuffle write", subtitle: counted(written, "record") };
  const read = sum(last, (task) => task.partitions[0]?.count ?? 0);
  return {
    title: "combine",
    subtitle:
      record.status === "done"
        ? `${formatCount(read)} → ${formatCount(written)} ${read < 1000 ? "pairs" : ""}`.trim()
        : "map side",
  };
}
