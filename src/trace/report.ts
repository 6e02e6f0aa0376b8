import { sparkId } from "./logged";
import type { JobRecord, TaskRecord, Trace } from "./trace";

/** The jobs and their stages, as `shuffleboard run --report` writes them. */
export interface Report {
  version: 1;
  jobs: { id: number; action: string; stages: StageReport[] }[];
}

export interface StageReport {
  id: number;
  skipped: boolean;
  tasks: number;
  rdds: number[];
  shuffleRecordsWritten: number;
  shuffleRecordsRead: number;
}

export function report(trace: Trace): Report {
  const tasks = tasksByStage(trace);
  const stageReport = (job: JobRecord, id: number): StageReport => {
    const stage = trace.stages[id];
    const skipped = job.logged
      ? job.logged.notRun.includes(id)
      : stage.status === "skipped" || stage.status === "pending";
    const own = skipped ? [] : tasks[id];
    return {
      id: sparkId(stage),
      skipped,
      tasks: stage.tasks,
      rdds: stage.rdds.map((rdd) => sparkId(trace.rdds[rdd])),
      shuffleRecordsWritten: total(own, recordsWritten),
      shuffleRecordsRead: total(own, (task) => task.shuffleRecordsRead),
    };
  };
  const jobReport = (job: JobRecord) => ({
    id: sparkId(job),
    action: job.call.method,
    stages: job.stages.map((id) => stageReport(job, id)),
  });
  return { version: 1, jobs: trace.jobs.map(jobReport) };
}

/** Whether a sort started this job by itself, to sample its keys. */
export function isSampling({ call, purpose }: JobRecord): boolean {
  return (
    !purpose &&
    ["sortBy", "sortByKey", "RangePartitioner"].includes(call.method)
  );
}

/** Each stage's tasks, indexed by stage id. */
export function tasksByStage(trace: Trace): TaskRecord[][] {
  const tasks = trace.stages.map((): TaskRecord[] => []);
  for (const task of trace.tasks) tasks[task.stage].push(task);
  return tasks;
}

export function recordsWritten(task: TaskRecord): number {
  if (task.logged) return task.logged.metrics?.shuffleRecordsWritten ?? 0;
  return total(task.shuffleWrite?.blocks ?? [], (block) => block.count);
}

export function recordsRead(task: TaskRecord): number {
  if (task.logged) return task.shuffleRecordsRead;
  const fetches = task.partitions.flatMap((partition) => partition.fetches);
  return total(fetches, (fetch) => fetch.records);
}

function total<T>(items: T[], amount: (item: T) => number): number {
  return items.reduce((sum, item) => sum + amount(item), 0);
}
