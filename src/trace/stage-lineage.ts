import type { Checkpointed } from "./cluster-events";
import type { DependencyRecord, StageRecord, TaskRecord, Trace } from "./trace";

/** The checkpoints that had cut a stage's lineage when it was made, by the RDD that each saved. */
export function cutsOf(
  { events }: Trace,
  { rdds }: Pick<StageRecord, "rdds">,
): Map<number, Checkpointed> {
  const members = new Set(rdds);
  return new Map(
    events.flatMap((event): [number, Checkpointed][] =>
      event.type === "checkpointed" && members.has(event.checkpoint)
        ? [[event.rdd, event]]
        : [],
    ),
  );
}

export function dependenciesOf(
  { rdds }: Trace,
  rdd: number,
  cuts: Map<number, Checkpointed>,
): DependencyRecord[] {
  const cut = cuts.get(rdd);
  return cut ? [{ parent: cut.checkpoint }] : rdds[rdd].dependencies;
}

/** The shuffles that a stage's tasks would have read, had they not found what comes after in a cache. */
export function shufflesSpared(
  trace: Trace,
  stage: StageRecord,
  tasks: TaskRecord[],
): number[] {
  const partitions = tasks.flatMap((task) => task.partitions);
  if (!partitions.some(({ source }) => source)) return [];
  const computed = new Set(
    partitions.filter(({ source }) => !source).map(({ rdd }) => rdd),
  );
  const cuts = cutsOf(trace, stage);
  return stage.rdds
    .filter((rdd) => !computed.has(rdd))
    .flatMap((rdd) => dependenciesOf(trace, rdd, cuts))
    .flatMap(({ shuffle }) => shuffle?.id ?? []);
}
