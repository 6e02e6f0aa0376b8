import { historyOf } from "../../trace/history";
import type { TaskRecord, Trace } from "../../trace/trace";
import { counted, partitionList, rddName } from "../wording";
import type { Computed } from "./box-notes";
import { code, type Phrase } from "../phrase";

const FATES = {
  lost: "lost",
  evicted: "evicted",
  noRoom: "never kept, for lack of room",
  unpersisted: "unpersisted",
};

/** What some tasks of a stage found in a cache or a checkpoint, or else what they put in one. */
export function readsOf(trace: Trace, tasks: TaskRecord[]): Phrase[] {
  const persisted = new Set(
    trace.stages[tasks[0].stage].persisted?.map(({ rdd }) => rdd),
  );
  const all = tasks.flatMap((task) =>
    task.partitions.map((partition) => ({ task, partition })),
  );
  const computed = all.filter(
    ({ partition }) => !partition.source && persisted.has(partition.rdd),
  );
  const news = [...reading(trace, all), ...recomputing(trace, computed)];
  return news.length > 0 ? news : keeping(trace, computed);
}

/** Those of the first one's RDD. */
function ofOneRdd(all: Computed[]): Computed[] {
  return all.filter(({ partition }) => partition.rdd === all[0].partition.rdd);
}

const nameOf = (trace: Trace, [{ partition }]: Computed[]): Phrase =>
  code(rddName(trace, partition.rdd));
const listOf = (all: Computed[]): string =>
  partitionList(all.map(({ partition }) => partition.index));

function reading(trace: Trace, all: Computed[]): Phrase[] {
  const read = ofOneRdd(all.filter(({ partition }) => partition.source));
  if (read.length === 0) return [];
  const store =
    read[0].partition.source!.place === "checkpoint"
      ? "its checkpoint"
      : "the cache";
  return [
    " ",
    nameOf(trace, read),
    ` is read from ${store} for ${listOf(read)}, so nothing before that runs.`,
  ];
}

function recomputing(trace: Trace, computed: Computed[]): Phrase[] {
  const fateOf = ({ task, partition: { rdd, index } }: Computed) => {
    const why = historyOf(trace).whyMissing({ rdd, partition: index }, task);
    return why && FATES[why.type === "blockDropped" ? why.reason : "lost"];
  };
  const fate = computed.map(fateOf).find(Boolean);
  if (!fate) return [];
  const again = ofOneRdd(computed.filter((each) => fateOf(each) === fate));
  const parents = new Set(
    again
      .flatMap(({ task }) => task.partitions)
      .flatMap(({ fetches }) => fetches.map(({ mapTask }) => mapTask)),
  );
  const how =
    parents.size > 1
      ? `through a shuffle, from ${counted(parents.size, "parent partition")}`
      : "from the lineage";
  const isOne = again.length === 1;
  return [
    ` ${listOf(again)} of `,
    nameOf(trace, again),
    ` ${isOne ? "was" : "were"} ${fate}, and ${isOne ? "is" : "are"} recomputed ${how}.`,
  ];
}

function keeping(trace: Trace, computed: Computed[]): Phrase[] {
  if (computed.length === 0) return [];
  const history = historyOf(trace);
  const own = ofOneRdd(computed);
  const refused = own.filter(({ task, partition: { rdd, index } }) =>
    history
      .eventsOf({ rdd, partition: index })
      .some(
        (event) =>
          event.type === "blockDropped" &&
          event.reason === "noRoom" &&
          event.afterTasks === history.placeOf(task) + 1,
      ),
  );
  return [
    " ",
    nameOf(trace, own),
    refused.length > 0
      ? ` is persisted, but there is no room to keep ${listOf(refused)}.`
      : " is persisted, so its executors keep what they compute.",
  ];
}
