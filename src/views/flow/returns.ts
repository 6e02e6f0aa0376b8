import { relationsOf } from "../../trace/relations";
import { isSampling } from "../../trace/report";
import type { JobRecord, TaskRecord, Trace } from "../../trace/trace";

/** What one task of a result stage leaves for its action. */
export type Return =
  | { kind: "elements"; count: number; texts: string[] }
  | { kind: "value"; text: string }
  /** For the driver to merge. `reduce` gets none from an empty partition. */
  | { kind: "part"; text?: string }
  | { kind: "file"; name: string };

/** Undefined for an action that wants nothing back, as `foreach`. */
export function returnOf(
  job: JobRecord,
  { result, partition }: TaskRecord,
): Return | undefined {
  if (job.purpose) return undefined;
  if (job.call.method.startsWith("saveAs"))
    return { kind: "file", name: `part-${String(partition).padStart(5, "0")}` };
  if (!result) return undefined;
  if ("value" in result) return { kind: "value", text: result.value };
  if (!job.merge)
    return { kind: "elements", count: result.count, texts: result.elements };
  const step = job.merge.steps.find((each) => each.partition === partition);
  const unrecorded = result.count > 0 ? "…" : undefined;
  return { kind: "part", text: step ? step.part : unrecorded };
}

/** One part, as the driver took it. The function is applied if there is a `before` and a `part`. */
export interface Merging {
  partition: number;
  before?: string;
  part?: string;
  total?: string;
}

export function mergingsOf({ merge }: JobRecord): Merging[] {
  return (merge?.steps ?? []).map((step, index, all) => ({
    ...step,
    before: index === 0 ? merge!.zero : all[index - 1].total,
  }));
}

const MERGE_FUNCTIONS = new Map([
  ["fold", "f"],
  ["reduce", "f"],
  ["aggregate", "combOp"],
  ["treeAggregate", "combOp"],
]);

/** The name of the program's own function that the driver merges with. */
export function mergeFunctionOf({ call }: JobRecord): string | undefined {
  return MERGE_FUNCTIONS.get(call.method);
}

/** The zero value, where the program gave one. Those inside `sum` or `stats` are Spark's affair. */
export function zeroOf(job: JobRecord): string | undefined {
  return mergeFunctionOf(job) && job.merge?.zero;
}

/** False for a job that only prepares what its call does next. */
export function endsItsAction(trace: Trace, job: JobRecord): boolean {
  const { method, id } = job.call;
  if (job.purpose || isSampling(job)) return false;
  if (method === "zipWithIndex" || method === "toLocalIterator") return false;
  // A checkpoint's job can come between two of the action's own.
  const jobs = relationsOf(trace).jobsOfCall.get(id)!;
  return jobs.findLast(({ purpose }) => !purpose)?.id === job.id;
}

const SCANNING = ["take", "first", "isEmpty"];

/** Whether the action had enough before the task's partition was read to its end. */
export function stoppedEarly(job: JobRecord, task: TaskRecord): boolean {
  return SCANNING.includes(job.call.method) && !task.partitions[0].exhausted;
}
