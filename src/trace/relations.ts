import { group } from "d3-array";
import { perTrace } from "./per-trace";
import { tasksByStage } from "./report";
import type { Call, JobRecord, RddRecord, TaskRecord, Trace } from "./trace";

/** The links of a trace that it records only the other way round. */
export interface Relations {
  tasksOfStage: TaskRecord[][];
  jobOfStage: Map<number, JobRecord>;
  /** By the call's id, oldest first. */
  rddsOfCall: Map<number, RddRecord[]>;
  jobsOfCall: Map<number, JobRecord[]>;
  /** The RDDs that a call made for its own use, and never gave to the program. */
  hidden: Set<number>;
}

export const relationsOf = perTrace((trace): Relations => {
  // A checkpoint takes the call of the action that happened to come before it.
  const standIns = new Set(
    trace.events.flatMap((event) =>
      event.type === "checkpointed" ? event.checkpoint : [],
    ),
  );
  return {
    tasksOfStage: tasksByStage(trace),
    jobOfStage: new Map(
      trace.jobs.flatMap((job) => job.stages.map((stage) => [stage, job])),
    ),
    rddsOfCall: group(
      trace.rdds.filter(({ id }) => !standIns.has(id)),
      ({ call }) => call.id,
    ),
    jobsOfCall: group(trace.jobs, ({ call }) => call.id),
    hidden: new Set([...hiddenRdds(trace), ...standIns]),
  };
});

function hiddenRdds({ rdds, jobs, stages }: Trace): number[] {
  const [inside, outside] = [new Set<number>(), new Set<number>()];
  const use = (rdd: number, by: Call) =>
    (rdds[rdd].call.id === by.id ? inside : outside).add(rdd);
  for (const { dependencies, call } of rdds)
    for (const { parent } of dependencies) use(parent, call);
  for (const job of jobs)
    if (job.stages.length > 0) use(stages[job.stages.at(-1)!].rdd, job.call);
  return [...inside].filter((rdd) => !outside.has(rdd));
}
