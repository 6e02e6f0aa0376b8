import { sum } from "d3-array";
import { historyOf } from "../../trace/history";
import { relationsOf } from "../../trace/relations";
import { recordsRead } from "../../trace/report";
import type { TaskRecord, Trace } from "../../trace/trace";
import { whyJob } from "../reasons/why-job";
import { counted, formatCount } from "../wording";
import type { Flow } from "./model";
import { code, type Phrase } from "../phrase";
import { endsItsAction } from "./returns";

/** The actions whose tasks send the driver the very elements that it returns. */
const FETCHING = ["collect", "take"];

/** What a job that ended well came to. */
export function outcome(trace: Trace, flow: Flow): Phrase[] {
  const { job } = flow;
  if (job.purpose === "checkpoint")
    return [...whyJob(trace, job.id), " From here on, the lineage is cut."];
  if (!endsItsAction(trace, job)) return whyJob(trace, job.id);
  // From the record and not the picture, which leaves the earliest steps of a long job out.
  const { tasksOfStage } = relationsOf(trace);
  const tasks = job.stages.flatMap((stage) => tasksOfStage[stage]);
  return [
    code(job.call.method),
    ...resultOf(trace, flow),
    crossingOf(flow, tasks),
    recoveryOf(trace, tasks),
  ];
}

function recoveryOf(trace: Trace, tasks: TaskRecord[]): string {
  const history = historyOf(trace);
  const reruns = tasks.filter(
    (task) => !task.failure && history.repeatOf(task) === "rerun",
  );
  return reruns.length > 0
    ? ` To replace lost files, ${counted(reruns.length, "task")} ran again.`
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
    method === "lookup" && tasks < all && root.tasks.length > 0
      ? ` read only p${root.tasks[0].partition}, where the partitioner puts that key, and`
      : "";
  return [`${only} gave the driver `, returned];
}

function crossingOf({ job, stages }: Flow, tasks: TaskRecord[]): string {
  const stored = tasks
    .flatMap((task) => task.partitions)
    .filter(({ source }) => source);
  if (stored.length > 0 && tasks.every((task) => recordsRead(task) === 0)) {
    const isSaved = stored.every(
      ({ source }) => source!.place === "checkpoint",
    );
    return `, reading ${counted(stored.length, "partition")} from ${isSaved ? "the checkpoint" : "the cache"}.`;
  }
  if (job.stages.length === 1)
    return ". Every step was narrow, so there was no shuffle.";
  // Spark's count has a cartesian product's second readings; ours has those before an early stop.
  const crossed = sum(tasks, (task) =>
    Math.max(recordsRead(task), task.shuffleRecordsRead),
  );
  const records = counted(crossed, "record");
  const ran = new Set(tasks.map(({ stage }) => stage));
  const isOne = Math.max(stages.length, ran.size) <= 2;
  return `, after ${records} crossed ${isOne ? "the shuffle" : "the shuffles"}.`;
}
