import { sum } from "d3-array";
import { isSampling, recordsRead } from "../../trace/report";
import type { Trace } from "../../trace/trace";
import { counted, formatCount, rddName } from "../wording";
import type { Flow } from "./model";
import { code, type Phrase } from "./phrase";

/** The actions whose tasks send the driver the very elements that it returns. */
const FETCHING = ["collect", "take"];
const SCANNING = ["take", "first", "isEmpty"];

/** What a job that ended well came to. */
export function outcome(trace: Trace, flow: Flow): Phrase[] {
  const method = code(flow.job.call.method);
  const purpose = purposeOf(trace, flow);
  if (flow.job.purpose === "checkpoint") return checkpointing(trace, flow);
  if (purpose) return [method, ` ${purpose}`];
  return [method, ...resultOf(trace, flow), crossingOf(flow), recoveryOf(flow)];
}

function checkpointing(trace: Trace, { root, job }: Flow): Phrase[] {
  const { rdd } = root.record;
  const isLocal = trace.events.some(
    (event) =>
      event.type === "checkpointed" && event.rdd === rdd && event.isLocal,
  );
  const wasCached = root.tasks.every((task) => task.partitions[0]?.source);
  const how = isLocal
    ? "It cached the partitions that no executor had."
    : wasCached
      ? "It saved the cached partitions."
      : "It computed every partition a second time, to save it; caching first would spare that.";
  return [
    "Spark ran it by itself after ",
    code(job.call.method),
    ", to checkpoint ",
    code(rddName(trace, rdd)),
    `. ${how} From here on, the lineage is cut.`,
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

/** For a job that only prepares what its call does next. */
function purposeOf({ jobs }: Trace, { job, root }: Flow): string | undefined {
  const { method, id } = job.call;
  if (isSampling(job))
    return "ran it by itself, to sample each partition’s keys and choose ranges of about equal size. Nothing is sorted yet.";
  if (method === "zipWithIndex")
    return "ran it by itself, to count every partition but the last, so that each will know its first index. Nothing is numbered yet.";
  if (method === "toLocalIterator")
    return `fetched p${root.tasks[0]?.partition} alone. It runs one job for each partition, when that is reached.`;

  if (jobs[job.id + 1]?.call.id !== id || jobs[job.id + 1].purpose)
    return undefined;
  const next = `job ${job.id + 1}`;
  if (SCANNING.includes(method))
    return `did not find enough in ${counted(root.record.tasks, "partition")}, so it tries more in ${next}.`;
  if (method === "histogram")
    return `found the least and the greatest element, to place its buckets. It fills them in ${next}.`;
  if (method !== "takeSample") return `goes on in ${next}.`;
  return jobs[job.id - 1]?.call.id === id
    ? `drew too few elements, so it draws again in ${next}.`
    : `counted the elements first, to know what share of them to draw in ${next}.`;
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
