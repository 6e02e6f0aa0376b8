import type { StageRecord } from "../../trace/trace";
import type { HeardJob, HeardStage } from "./application";

/** Each stage's status, by Spark's id. A log never says that one was skipped. */
export function statusesOf(
  stages: Map<number, HeardStage>,
  jobs: HeardJob[],
): Map<number, StageRecord["status"]> {
  const statuses = new Map<number, StageRecord["status"]>();
  for (const { id, attempts } of stages.values()) {
    const last = [...attempts.values()].at(-1);
    if (!last) statuses.set(id, "pending");
    else if (last.failure !== undefined) statuses.set(id, "failed");
    else statuses.set(id, last.end === undefined ? "unfinished" : "done");
  }
  const skip = (id: number) =>
    statuses.get(id) === "pending" && statuses.set(id, "skipped");

  for (const job of jobs) {
    if (job.end !== undefined && job.failure === undefined) {
      job.stages.forEach(skip);
      continue;
    }
    // A stage starts only once it needs nothing more from those before it.
    const awaited = new Set<number>();
    for (const id of job.stages.toReversed()) {
      if (id !== job.stages.at(-1) && !awaited.has(id)) skip(id);
      if (statuses.get(id) === "pending")
        for (const parent of stages.get(id)!.parents) awaited.add(parent);
    }
  }
  return statuses;
}
