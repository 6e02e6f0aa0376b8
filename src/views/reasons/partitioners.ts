import type { PartitionerRecord, RddRecord, Trace } from "../../trace/trace";
import { code, type Phrase } from "../phrase";
import { methodOf } from "../wording";

/** As a program would make it: `HashPartitioner(3)`. */
export function partitionerName({
  kind,
  partitions,
  name,
}: PartitionerRecord): string {
  const classes = { hash: "HashPartitioner", range: "RangePartitioner" };
  return `${kind === "custom" ? (name ?? "Partitioner") : classes[kind]}(${partitions})`;
}

export const partitionerCode = (partitioner: PartitionerRecord): Phrase =>
  code(partitionerName(partitioner), 40);

export function boundsCode({
  bounds = [],
  partitions,
}: PartitionerRecord): Phrase {
  const rest = bounds.length < partitions - 1 ? ", …" : "";
  return code(bounds.join(", ") + rest, 48);
}

/** The partitioner that an RDD's only parent has, and it has not. One from inside its own call was never the program's. */
export function partitionerDropped(
  { rdds }: Trace,
  { partitioner, dependencies, call }: RddRecord,
): PartitionerRecord | undefined {
  if (partitioner || dependencies.length !== 1) return undefined;
  const parent = rdds[dependencies[0].parent];
  return parent.call.id === call.id ? undefined : parent.partitioner;
}

/** The calls that have a twin which keeps the partitioner. */
const KEEPERS = new Map([
  ["map", "mapValues"],
  ["flatMap", "flatMapValues"],
  ["mapPartitions", "preservesPartitioning"],
  ["mapPartitionsWithIndex", "preservesPartitioning"],
]);

/** Empty unless the RDD has lost its parent's partitioner. */
export function whyDropped(trace: Trace, rdd: RddRecord): Phrase[] {
  const dropped = partitionerDropped(trace, rdd);
  const keeper = KEEPERS.get(rdd.call.method);
  if (!dropped) return [];
  if (!keeper)
    return [" Its result no longer has ", partitionerCode(dropped), "."];
  return [
    " It could change the keys, so Spark forgets ",
    partitionerCode(dropped),
    "; ",
    code(keeper),
    " would keep it.",
  ];
}

/** Why `parent` does not count as placed by `wanted`. It goes on from the parent's name. */
export function whyMisplaced(
  trace: Trace,
  parent: RddRecord,
  wanted: PartitionerRecord,
): Phrase[] {
  if (parent.partitioner) {
    if (partitionerName(parent.partitioner) !== partitionerName(wanted))
      return [" has ", partitionerCode(parent.partitioner), " instead."];
    return wanted.kind === "range"
      ? [" is cut into other ranges."]
      : [
          " has another of that class, which ",
          code("equals"),
          " does not match.",
        ];
  }
  let loser = parent;
  while (
    !loser.partitioner &&
    loser.dependencies.length === 1 &&
    !partitionerDropped(trace, loser)
  )
    loser = trace.rdds[loser.dependencies[0].parent];
  const dropped = partitionerDropped(trace, loser);
  const keeper = KEEPERS.get(loser.call.method);
  if (!dropped || !keeper) return [" has no partitioner."];
  const wouldMatch =
    wanted.kind === "hash" &&
    partitionerName(dropped) === partitionerName(wanted);
  return [
    " has no partitioner: ",
    code(methodOf(loser.call)),
    ` on line ${loser.call.line} dropped it.`,
    ...(wouldMatch && loser === parent
      ? [" If the keys stay the same, ", code(keeper), " saves this shuffle."]
      : []),
  ];
}
