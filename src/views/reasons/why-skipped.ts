import { relationsOf } from "../../trace/relations";
import { cutsOf, dependenciesOf } from "../../trace/stage-lineage";
import type { StageRecord, Trace } from "../../trace/trace";
import { code, type Phrase } from "../phrase";
import { numbered, rddName } from "../wording";

/** What stood in for a skipped stage. */
export type Skip =
  /** The stages of earlier jobs that wrote its shuffle's files. */
  | { cause: "files"; writers: StageRecord[] }
  | { cause: "cache"; rdd: number; reader: number }
  /** All that would read it were skipped too. */
  | { cause: "unneeded"; readers: number[] };

export function skipOf(trace: Trace, id: number): Skip {
  const { jobOfStage, tasksOfStage } = relationsOf(trace);
  const { shuffle } = trace.stages[id];
  const readers = jobOfStage
    .get(id)!
    .stages.map((each) => trace.stages[each])
    .map((stage) => ({ stage, after: rddsAfter(trace, stage, shuffle) }))
    .filter(({ after }) => after.size > 0);
  const needed = readers.filter(({ stage }) => stage.status !== "skipped");
  if (needed.length === 0)
    return { cause: "unneeded", readers: readers.map(({ stage }) => stage.id) };

  const reads = needed.flatMap(({ stage, after }) =>
    tasksOfStage[stage.id]
      .flatMap((task) => task.partitions)
      .filter(({ rdd }) => after.has(rdd))
      .map(({ rdd, source }) => ({ rdd, source, reader: stage.id })),
  );
  const wasFetched = reads.some(
    ({ rdd, source }) =>
      !source &&
      trace.rdds[rdd].dependencies.some((each) => each.shuffle?.id === shuffle),
  );
  const hit = reads.find(
    ({ source }) => source && source.place !== "checkpoint",
  );
  if (hit && !wasFetched)
    return { cause: "cache", rdd: hit.rdd, reader: hit.reader };
  const writers = trace.stages.filter(
    (stage) =>
      stage.id < id &&
      stage.shuffle === shuffle &&
      tasksOfStage[stage.id].some(({ failure }) => !failure),
  );
  return { cause: "files", writers };
}

/** Those of a stage's RDDs that descend from a shuffle. */
function rddsAfter(
  trace: Trace,
  stage: StageRecord,
  shuffle: number | undefined,
): Set<number> {
  const cuts = cutsOf(trace, stage);
  const after = new Set<number>();
  for (const rdd of stage.rdds) {
    const descends = dependenciesOf(trace, rdd, cuts).some((each) =>
      each.shuffle ? each.shuffle.id === shuffle : after.has(each.parent),
    );
    if (descends) after.add(rdd);
  }
  return after;
}

/** Why a stage ran no task. Empty for one that did. */
export function whySkipped(trace: Trace, stage: number): Phrase[] {
  const { status, tasks } = trace.stages[stage];
  if (status === "pending")
    return [`Stage ${stage} never started: its job failed first.`];
  if (status !== "skipped") return [];
  const lead = `Stage ${stage} is skipped: `;
  if (tasks === 0) return [`${lead}its RDD has no partitions to compute.`];
  const skip = skipOf(trace, stage);
  if (skip.cause === "cache")
    return [
      `${lead}stage ${skip.reader} finds `,
      code(rddName(trace, skip.rdd)),
      " in the cache, so it needs nothing from before that.",
    ];
  if (skip.cause === "unneeded")
    return [
      `${lead}it only feeds ${numbered("stage", skip.readers)}, which ${skip.readers.length > 1 ? "are" : "is"} skipped too.`,
    ];
  if (skip.writers.length === 0) return [`${lead}no task needed its output.`];
  const { jobOfStage } = relationsOf(trace);
  const jobs = skip.writers.map(({ id }) => jobOfStage.get(id)!.id);
  const stages = skip.writers.map(({ id }) => id);
  return [
    `${lead}${numbered("job", jobs)} wrote its shuffle files, in ${numbered("stage", stages)}, and they are still on the executors. That is not a cache: Spark keeps shuffle files unasked.`,
  ];
}
