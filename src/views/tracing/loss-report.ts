import { groups, sort } from "d3-array";
import type { PartitionId, PartitionLoss } from "../../trace/partition-lineage";
import { shufflesIn } from "../../trace/shuffles";
import type { Call, Trace } from "../../trace/trace";
import type { Role } from "../flow/loss-marks";
import { counted, listed, partitionList } from "../wording";

export interface LossLine {
  role: Role;
  call: Call;
  /** Such as "p0 and p1" or "shuffle files of p0". */
  what: string;
}

/** What getting a partition back would take, in one sentence and then call by call from the sources. */
export function reportLoss(
  trace: Trace,
  loss: PartitionLoss,
): { summary: string; lines: LossLine[] } {
  const { rdds } = trace;
  const linesFor = (
    ids: PartitionId[],
    role: Role,
    what: (list: string) => string,
  ) =>
    groups(ids, ({ rdd }) => rdd).map(([rdd, own]) => ({
      rdd,
      role,
      call: rdds[rdd].call,
      what: what(partitionList(own.map(({ partition }) => partition))),
    }));
  // The RDDs inside a call count as that call.
  const last = new Map(
    sort(loss.computed, ({ rdd }) => rdd).map(({ rdd }) => [
      rdds[rdd].call.id,
      rdd,
    ]),
  );
  const computed = loss.computed.filter(
    ({ rdd }) => last.get(rdds[rdd].call.id) === rdd,
  );
  const lines = sort(
    [
      ...linesFor(computed, "again", (list) => `compute ${list}`),
      ...linesFor(loss.kept, "kept", (list) => `read the stored ${list}`),
      ...groups(loss.mapOutputs, ({ shuffle }) => shuffle).map(([id, own]) => {
        const { reader } = shufflesIn(trace).get(id)!;
        const what = `read the shuffle files of ${counted(own.length, "map task")}`;
        return {
          rdd: reader.id - 0.5,
          role: "kept" as const,
          call: reader.call,
          what,
        };
      }),
    ],
    ({ rdd }) => rdd,
  );
  return { summary: summarise(loss, computed.length), lines };
}

function summarise(loss: PartitionLoss, computed: number): string {
  const { isCheckpointed, copies, kept, mapOutputs, mapTasks } = loss;
  if (isCheckpointed)
    return "Nothing would be computed: it would be read from its checkpoint.";
  if (copies.length > 1)
    return `Nothing would be computed: executors ${listed(copies.map(String))} each have a copy.`;
  const stops = [
    ...(kept.length > 0 ? ["cached or checkpointed partitions"] : []),
    ...(mapOutputs.length > 0 ? ["shuffle files that are still there"] : []),
  ];
  return [
    `Spark would compute ${counted(computed, "partition")}, starting from ${stops.length > 0 ? listed(stops) : "the source"}.`,
    ...(mapTasks.length > 0
      ? [
          `That takes ${counted(mapTasks.length, "map task")} whose files do not exist at this point.`,
        ]
      : []),
  ].join(" ");
}
