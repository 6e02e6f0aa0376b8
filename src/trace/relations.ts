import { group } from "d3-array";
import { tasksByStage } from "./report";
import type { JobRecord, RddRecord, TaskRecord, Trace } from "./trace";

/** The links of a trace that it records only the other way round. */
export interface Relations {
  tasksOfStage: TaskRecord[][];
  jobOfStage: Map<number, JobRecord>;
  /** By the call's id, oldest first. */
  rddsOfCall: Map<number, RddRecord[]>;
  jobsOfCall: Map<number, JobRecord[]>;
}

const known = new WeakMap<Trace, Relations>();

export function relationsOf(trace: Trace): Relations {
  if (!known.has(trace)) {
    // A checkpoint takes the call of the action that happened to come before it.
    const standIns = new Set(
      trace.events.flatMap((event) =>
        event.type === "checkpointed" ? event.checkpoint : [],
      ),
    );
    known.set(trace, {
      tasksOfStage: tasksByStage(trace),
      jobOfStage: new Map(
        trace.jobs.flatMap((job) => job.stages.map((stage) => [stage, job])),
      ),
      rddsOfCall: group(
        trace.rdds.filter(({ id }) => !standIns.has(id)),
        ({ call }) => call.id,
      ),
      jobsOfCall: group(trace.jobs, ({ call }) => call.id),
    });
  }
  return known.get(trace)!;
}
