import { isPartition } from "../../trace/element-graph";
import type { Trail } from "../../trace/element-trail";
import type { PartitionLoss } from "../../trace/partition-lineage";
import { relationsOf } from "../../trace/relations";
import type { Selection } from "../../trace/selection";
import type { Trace } from "../../trace/trace";
import type { LineageNode } from "./graph";

/** The RDDs and the job that a selection involves. */
export interface Lit {
  rdds: Set<number>;
  job?: number;
}

/** What has been worked out from a selected element, result or partition. */
interface Traced {
  trail?: Trail;
  loss?: PartitionLoss;
}

export function litBy(
  trace: Trace,
  selection?: Selection,
  { trail, loss }: Traced = {},
): Lit {
  const { jobOfStage, rddsOfCall } = relationsOf(trace);
  const ending = (stage: number) =>
    trace.stages[stage].shuffle === undefined &&
    !trace.stages[stage].logged?.writesShuffle
      ? jobOfStage.get(stage)?.id
      : undefined;
  switch (selection?.kind) {
    case "job": {
      const { stages } = trace.jobs[selection.job];
      const rdds = stages.flatMap((stage) => trace.stages[stage].rdds);
      return { rdds: new Set(rdds), job: selection.job };
    }
    case "stage": {
      const { rdds } = trace.stages[selection.stage];
      return { rdds: new Set(rdds), job: ending(selection.stage) };
    }
    case "task": {
      const task = trace.tasks.find(({ id }) => id === selection.task)!;
      const rdds = task.logged
        ? trace.stages[task.stage].rdds
        : task.partitions.map(({ rdd }) => rdd);
      return { rdds: new Set(rdds), job: ending(task.stage) };
    }
    case "operation": {
      const made = rddsOfCall.get(selection.call) ?? [];
      return { rdds: new Set(made.map(({ id }) => id)) };
    }
    default: {
      const held = [...(trail?.holders.keys() ?? [])].filter(isPartition);
      const partitions = loss?.computed ?? held;
      return { rdds: new Set(partitions.map(({ rdd }) => rdd)) };
    }
  }
}

export function isLit({ rdds, jobs }: LineageNode, lit: Lit): boolean {
  return (
    rdds.some((rdd) => lit.rdds.has(rdd)) ||
    jobs.some(({ id }) => id === lit.job)
  );
}
