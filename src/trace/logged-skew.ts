import { greatest, groups, median } from "d3-array";
import { isSkewed } from "./advice";
import { siteOf } from "./calls";
import type { LoggedStage, LoggedTask, LoggedTrace } from "./logged";
import { finalTasks, isAmbiguous, totalOf } from "./logged-stages";
import { perTrace } from "./per-trace";

/** A task that read far more than its share of its stage's shuffle records. */
export interface Skew {
  stage: LoggedStage;
  task: LoggedTask;
  total: number;
  partitions: number;
  medianMilliseconds: number;
}

/** By the playground's own rule, the slowest first. */
export const skewsIn = perTrace((trace): Skew[] => {
  const logged = trace as LoggedTrace;
  return logged.stages
    .flatMap((stage) => skewOf(logged, stage) ?? [])
    .sort((a, b) => b.task.milliseconds - a.task.milliseconds);
});

/** A loop makes the same stage many times. Each group is of one place in the code, the slowest first. */
export function skewsBySite(trace: LoggedTrace): Skew[][] {
  const sitesOf = ({ stage }: Skew) =>
    stage.rdds.map((rdd) => siteOf(trace.rdds[rdd].call)).join();
  return groups(skewsIn(trace), sitesOf).map(([, skews]) => skews);
}

function skewOf(trace: LoggedTrace, stage: LoggedStage): Skew | undefined {
  const all = finalTasks(trace, stage.id);
  // A stage that ran only some partitions, as for `take`, shows nothing of the rest.
  if (
    all.length !== trace.rdds[stage.rdd].partitions ||
    isAmbiguous(trace, stage.id)
  )
    return undefined;
  // Some tasks of a union, or those that found their partition cached, have no shuffle to read.
  const mayReadNone = stage.rdds.some(
    (rdd) => trace.rdds[rdd].className === "UnionRDD",
  );
  const foundCache = ({ logged }: LoggedTask) =>
    (logged.metrics?.inputRecords ?? 0) > 0;
  const tasks = all.filter(
    (task) => task.shuffleRecordsRead > 0 || !(mayReadNone || foundCache(task)),
  );
  const task = greatest(tasks, (each) => each.shuffleRecordsRead);
  const total = totalOf(tasks, "read").records;
  if (!task || !isSkewed(task.shuffleRecordsRead, total, tasks.length))
    return undefined;
  return {
    stage,
    task,
    total,
    partitions: tasks.length,
    medianMilliseconds: median(tasks, (each) => each.milliseconds)!,
  };
}
