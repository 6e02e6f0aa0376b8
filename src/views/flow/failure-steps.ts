import { groups, sum } from "d3-array";
import { executorsAt } from "../../trace/cluster-state";
import { historyOf, type Loss } from "../../trace/history";
import { recordsRead } from "../../trace/report";
import { shufflesIn } from "../../trace/shuffles";
import type { TaskRecord, Trace } from "../../trace/trace";
import { counted, methodOf, partitionList, rddName } from "../wording";
import { readsOf } from "./cache-phrases";
import type { Telling } from "./narration";
import { code, joined, type Phrase } from "../phrase";

// What the narration says of losses, failed tasks, and the recovery from them.

const NAMED_AT_MOST = 2;

export function tellLoss(trace: Trace, event: Loss): Telling {
  const { executor, reason, afterTasks } = event;
  const states = executorsAt(trace, {
    tasks: afterTasks,
    events: trace.events.indexOf(event) + 1,
    merges: 0,
  });
  const { outputs, blocks, broadcasts } = states[executor - 1].losses.at(-1)!;
  // Not by stage: the job that wrote the files had its own number for it.
  const readerOf = ({ stage }: TaskRecord) =>
    shufflesIn(trace).get(trace.stages[stage].shuffle!)!.reader.call;
  const shuffles = groups(outputs, (task) => readerOf(task).id);
  const rdds = groups(blocks, (block) => block.rdd);
  const files: Phrase[][] =
    shuffles.length > NAMED_AT_MOST
      ? [[`the shuffle files of ${counted(outputs.length, "task")}`]]
      : shuffles.map(([, tasks]) => [
          `the shuffle files that ${partitionList(tasks.map((task) => task.partition))} wrote for `,
          code(methodOf(readerOf(tasks[0]))),
        ]);
  const cached: Phrase[][] =
    rdds.length > NAMED_AT_MOST
      ? [[counted(blocks.length, "cached block")]]
      : rdds.map(([rdd, own]) => [
          `the cached ${partitionList(own.map((block) => block.partition))} of `,
          code(rddName(trace, rdd)),
        ]);
  const copies: Phrase[][] =
    broadcasts.length > 0
      ? [[`its copy of ${counted(broadcasts.length, "broadcast")}`]]
      : [];
  const lost = joined([...files, ...cached, ...copies], ", ", ", and ");
  const after =
    afterTasks === trace.tasks.length
      ? "An empty one takes its place. No task is left to run, so nothing is made again."
      : "An empty one takes its place.";
  return {
    name: "executor lost",
    tone: "failed",
    lead: `Executor ${executor} ${reason === undefined ? "is killed" : "died"}.`,
    sentence:
      lost.length === 0
        ? [
            `It held no shuffle files or cached blocks, so nothing is lost. ${after}`,
          ]
        : ["Lost with it: ", ...lost, `. ${after}`],
  };
}

export function tellFailure(trace: Trace, task: TaskRecord): Telling {
  const { type, element, shuffle } = task.failure!;
  const who = `Stage ${task.stage}’s task for p${task.partition}`;
  if (shuffle !== undefined) {
    const history = historyOf(trace);
    const place = history.placeOf(task);
    const writers = history.lastWriters(shuffle, place);
    const gone = writers
      .filter(
        (writer) =>
          (history.lossAfter(writer)?.afterTasks ?? Infinity) <= place + 1,
      )
      .map((writer) => writer.partition);
    const which =
      gone.length > 0
        ? `those of map ${gone.length === 1 ? "task" : "tasks"} ${partitionList(gone)} are gone`
        : "some are gone";
    return {
      name: "fetch failure",
      tone: "failed",
      lead: "Fetch failure.",
      sentence: [
        `${who} needs the shuffle files of ${writers.length === 1 ? "its parent partition" : `all ${counted(writers.length, "parent partition")}`}, and ${which}. The scheduler goes back up the lineage for them.`,
      ],
    };
  }
  const adds =
    trace.accumulators.length > 0 ? ", adds nothing to any accumulator," : "";
  return {
    name: "task failed",
    tone: "failed",
    lead: `Attempt ${task.attempt + 1} fails.`,
    sentence: [
      `${who} ends in `,
      code(type),
      ...(element === undefined ? [] : [" on ", code(element)]),
      `. It leaves no result${adds} and is tried again from its start.`,
    ],
  };
}

/** For a run that takes up a stage again, or makes lost output again. */
export function tellResumption(trace: Trace, tasks: TaskRecord[]): Telling {
  const history = historyOf(trace);
  const { id, shuffle } = trace.stages[tasks[0].stage];
  const those = (repeat?: string) =>
    tasks
      .filter((task) => history.repeatOf(task) === repeat)
      .map((task) => task.partition);
  const [reruns, retries, fresh] = [those("rerun"), those("retry"), those()];
  const also =
    fresh.length > 0
      ? ` Still to run for the first time: ${partitionList(fresh)}.`
      : "";
  if (reruns.length === 0) {
    return {
      name: `stage ${id} goes on`,
      tone: retries.length > 0 ? "repeat" : "narrow",
      lead: `Stage ${id} goes on.`,
      sentence: [
        retries.length > 0
          ? `It tries ${partitionList(retries)} again.${also}`
          : `It runs ${partitionList(fresh)}.`,
        ...readsOf(trace, tasks),
      ],
    };
  }
  const place = history.placeOf(tasks[0]);
  const kept = history
    .lastWriters(shuffle!, place)
    .filter((task) => (history.lossAfter(task)?.afterTasks ?? Infinity) > place)
    .map((task) => task.partition);
  const again = tasks.filter((task) => history.repeatOf(task) === "rerun");
  const fetched = sum(again, recordsRead);
  const isWide = again
    .flatMap((task) => task.partitions)
    .some(
      ({ rdd, source }) =>
        !source && trace.rdds[rdd].dependencies.some((each) => each.shuffle),
    );
  const how = isWide
    ? `That is wide: it needs the files of every parent partition, and fetches ${counted(fetched, "record")} again.`
    : "That is narrow: one chain for each lost partition.";
  const survivors =
    kept.length > 0 ? ` The files of ${partitionList(kept)} survived.` : "";
  return {
    name: "recovery",
    tone: "repeat",
    lead: "Recovery.",
    sentence: [
      `Stage ${id} runs ${partitionList(reruns)} again. ${how}${survivors}${also}`,
      ...readsOf(trace, tasks),
    ],
  };
}
