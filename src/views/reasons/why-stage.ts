import { groups } from "d3-array";
import { relationsOf } from "../../trace/relations";
import { shufflesIn } from "../../trace/shuffles";
import type { TaskRecord, Trace } from "../../trace/trace";
import { code, type Phrase } from "../phrase";
import { counted, listed, methodOf, rddName } from "../wording";

/** Why a stage ends where it does. */
export function whyStage(trace: Trace, id: number): Phrase[] {
  const { rdd, shuffle } = trace.stages[id];
  const reader = shufflesIn(trace).get(shuffle ?? -1)?.reader;
  const work = [
    "A task takes one partition of ",
    code(rddName(trace, rdd)),
    " through every narrow step behind it. ",
  ];
  if (!reader) {
    const job = relationsOf(trace).jobOfStage.get(id)!;
    return [...work, `This is the result stage, which ends job ${job.id}.`];
  }
  return [
    ...work,
    "The stage ends there because ",
    code(methodOf(reader.call), 40),
    ` on line ${reader.call.line} needs a shuffle.`,
  ];
}

/** "2 partitions of pairs, from the cache". Empty if the tasks computed everything. */
export function storedReads(trace: Trace, tasks: TaskRecord[]): string {
  const reads = tasks
    .flatMap((task) => task.partitions)
    .filter(({ source }) => source);
  return listed(
    groups(
      reads,
      ({ rdd, source }) =>
        `${rddName(trace, rdd)}, from ${source!.place === "checkpoint" ? "its checkpoint" : "the cache"}`,
    ).map(([what, each]) => {
      const { size } = new Set(each.map(({ index }) => index));
      return `${counted(size, "partition")} of ${what}`;
    }),
  );
}
