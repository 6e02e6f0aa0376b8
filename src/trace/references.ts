import type { Trace } from "./trace";

/** Ids are indexes, and every link points backward, so following links always ends. */
export function referencesHold(trace: Trace): boolean {
  const { rdds, jobs, stages, tasks, executors, events } = trace;
  const isRdd = (id: number) => id < rdds.length;
  const isExecutor = (id: number) => id >= 1 && id <= executors;
  const isStage = (id: number) => id < stages.length;
  return (
    (trace.log ? logHolds(trace) : runHolds(trace)) &&
    [rdds, jobs, stages].every((list) =>
      list.every(({ id }, index) => id === index),
    ) &&
    rdds.every(({ id, dependencies }) =>
      dependencies.every(({ parent }) => parent < id),
    ) &&
    events.every(
      (each) =>
        each.afterTasks <= tasks.length &&
        (!("rdd" in each) || isRdd(each.rdd)) &&
        ("executor" in each
          ? isExecutor(each.executor)
          : isRdd(each.checkpoint)),
    ) &&
    jobs.every((job) => job.stages.every(isStage)) &&
    stages.every((each) => isRdd(each.rdd) && each.rdds.every(isRdd)) &&
    tasks.every(
      (each) =>
        isStage(each.stage) &&
        isExecutor(each.executor) &&
        each.partitions.every(
          (part, index) =>
            isRdd(part.rdd) && (part.reader?.record ?? -1) < index,
        ),
    )
  );
}

const MOST_EXECUTORS = 64;

function runHolds({ executors, rdds, jobs, stages, tasks }: Trace): boolean {
  return (
    executors >= 1 &&
    executors <= MOST_EXECUTORS &&
    [rdds, jobs, stages, tasks].every((list) =>
      list.every((each) => !each.logged),
    )
  );
}

function logHolds({
  log,
  executors,
  rdds,
  jobs,
  stages,
  tasks,
}: Trace): boolean {
  const listed = new Set(jobs.flatMap((job) => job.stages));
  return (
    executors === log!.executors.length &&
    [rdds, jobs, stages, tasks].every((list) =>
      list.every((each) => each.logged),
    ) &&
    stages.every(
      ({ id, logged }) =>
        listed.has(id) &&
        logged!.parents.every((parent) => parent < stages.length),
    )
  );
}
