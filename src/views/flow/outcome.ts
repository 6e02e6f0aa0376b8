import { sum } from "d3-array";
import { recordsRead } from "../../trace/report";
import type { Trace } from "../../trace/trace";
import { whyJob } from "../reasons/why-job";
import { counted, formatCount } from "../wording";
import type { Flow } from "./model";
import { code, type Phrase } from "./phrase";
import { endsItsAction } from "./returns";

/** The actions whose tasks send the driver the very elements that it returns. */
const FETCHING = ["collect", "take"];

/** What a job that ended well came to. */
export function outcome(trace: Trace, flow: Flow): Phrase[] {
  const { job } = flow;
  if (job.purpose === "checkpoint")
    return [...whyJob(trace, job.id), " From here on, the lineage is cut."];
  if (!endsItsAction(trace, job)) return whyJob(trace, job.id);
  return [
    code(job.call.method),
    ...resultOf(trace, flow),
    crossingOf(flow),
    recoveryOf(flow),
  ];
}

function recoveryOf({ stages }: Flow): string {
  const reruns = sum(stages, ({ filesOnly, reruns }) =>
    filesOnly ? 0 : reruns,
  );
  return reruns > 0
    ? ` To replace lost files, ${counted(reruns, "task")} ran again.`
    : "";
}

function resultOf(trace: Trace, { job, root }: Flow): Phrase[] {
  const { method, id } = job.call;
  const { tasks, rdd } = root.record;
  const action = trace.actions.find(({ call }) => call.id === id);
  const result = action?.result;
  if (action && method.startsWith("saveAs"))
    return [
      ` wrote ${counted(tasks, "part file")}, one for each partition, and `,
      code("_SUCCESS"),
    ];
  const all = trace.rdds[rdd].partitions ?? tasks;
  if (!result)
    return [
      tasks === all
        ? " has run on every partition"
        : ` has run on ${formatCount(tasks)} of ${counted(all, "partition")}`,
    ];
  const returned =
    "value" in result
      ? code(result.value, 48)
      : counted(result.count, "element");
  if (FETCHING.includes(method))
    return [" brought ", returned, " to the driver"];
  const only =
    method === "lookup" && tasks < all
      ? ` read only p${root.tasks[0]?.partition}, where the partitioner puts that key, and`
      : "";
  return [`${only} gave the driver `, returned];
}

function crossingOf({ stages }: Flow): string {
  const tasks = stages.flatMap((stage) => (stage.filesOnly ? [] : stage.tasks));
  const stored = tasks
    .flatMap((task) => task.partitions)
    .filter(({ source }) => source);
  if (stored.length > 0 && tasks.every((task) => recordsRead(task) === 0)) {
    const isSaved = stored.every(
      ({ source }) => source!.place === "checkpoint",
    );
    return `, reading ${counted(stored.length, "partition")} from ${isSaved ? "the checkpoint" : "the cache"}.`;
  }
  if (stages.length === 1)
    return ". Every step was narrow, so there was no shuffle.";
  // Spark's count has a cartesian product's second readings; ours has those before an early stop.
  const crossed = sum(tasks, (task) =>
    Math.max(recordsRead(task), task.shuffleRecordsRead),
  );
  const records = counted(crossed, "record");
  return `, after ${records} crossed ${stages.length === 2 ? "the shuffle" : "the shuffles"}.`;
}
