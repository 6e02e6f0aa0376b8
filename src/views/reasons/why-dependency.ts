import type { RddRecord, ShuffleRecord, Trace } from "../../trace/trace";
import { code, type Phrase } from "../phrase";
import { counted, formatCount, methodOf, rddName } from "../wording";
import {
  boundsCode,
  partitionerCode,
  whyDropped,
  whyMisplaced,
} from "./partitioners";

interface Edge {
  trace: Trace;
  child: RddRecord;
  parent: RddRecord;
  /** Its place among the child's dependencies. */
  side: number;
  method: Phrase;
  input: Phrase;
}

const BY_KEY =
  /^(reduceByKey|groupByKey|aggregateByKey|foldByKey|combineByKey\w*|countByKey|repartitionAndSortWithinPartitions)$/;
const NARROW_KINDS = new Map([
  ["UnionRDD", "range"],
  ["CoalescedRDD", "many to one"],
  ["CartesianRDD", "many to many"],
  ["PartitionPruningRDD", "pruned"],
]);

/** "shuffle", "one to one", "many to one" and so on. */
export function dependencyKind(
  { rdds }: Trace,
  rdd: number,
  dependency: number,
): string {
  const { className, dependencies } = rdds[rdd];
  if (dependencies[dependency].shuffle) return "shuffle";
  return NARROW_KINDS.get(className) ?? "one to one";
}

/** Why one of an RDD's dependencies is narrow, or wide, in a sentence or two. */
export function whyDependency(
  trace: Trace,
  rdd: number,
  dependency: number,
): Phrase[] {
  const child = trace.rdds[rdd];
  const { parent, shuffle } = child.dependencies[dependency];
  const edge = {
    trace,
    child,
    parent: trace.rdds[parent],
    side: dependency,
    method: code(methodOf(child.call), 40),
    input: code(rddName(trace, parent)),
  };
  return shuffle ? whyWide(edge, shuffle) : whyNarrow(edge);
}

function whyWide(edge: Edge, shuffle: ShuffleRecord): Phrase[] {
  const { partitioner } = shuffle;
  const { trace, child, parent, method, input } = edge;
  const name = child.call.method;
  const target = counted(partitioner.partitions, "partition");
  if (name === "repartition" || name === "coalesce")
    return [
      method,
      name === "coalesce" ? " with a shuffle" : "",
      ` deals elements out in turn to ${target}. `,
      partitioner.partitions === 1
        ? "There is only one reader, but it gets them through shuffle files, and that is what makes an edge wide."
        : "Each gets a slice of every input partition, through shuffle files.",
    ];
  if (name === "sortBy" || name === "sortByKey")
    return partitioner.partitions === 1
      ? [method, " brings every key to one partition, through shuffle files."]
      : [
          method,
          " gives each partition one range of keys, cut at ",
          boundsCode(partitioner),
          ". Any input partition may hold keys of any range, so each is sliced into shuffle files.",
        ];
  if (name.startsWith("tree"))
    return [
      method,
      ` merges partial results on the executors first: a shuffle brings ${formatCount(parent.partitions ?? 0)} of them to ${target}.`,
    ];
  const placed = [" placed by ", partitionerCode(partitioner)];
  // Its hidden first step changes only the values.
  if (name === "countByKey" && parent.call.id === child.call.id) {
    const given = trace.rdds[parent.dependencies[0].parent];
    const named = code(rddName(trace, given.id));
    return whyWide({ ...edge, parent: given, input: named }, shuffle);
  }
  if (parent.call.id === child.call.id)
    return [
      method,
      " makes keys of its own, and equal ones must meet in one partition,",
      ...placed,
      ". They could be anywhere, so they are shuffled.",
    ];
  const need =
    child.dependencies.length > 1
      ? " needs every input"
      : name === "partitionBy"
        ? " asks for pairs"
        : " needs each key’s values together,";
  return [
    method,
    need,
    ...placed,
    ". ",
    input,
    " is shuffled because it",
    ...whyMisplaced(trace, parent, partitioner),
  ];
}

function whyNarrow(edge: Edge): Phrase[] {
  const { trace, child, method, input } = edge;
  const special = NARROW_REASONS.get(child.className.replace(/\d+$/, ""));
  if (special) return special(edge);
  const isInside = edge.parent.call.id === child.call.id;
  if (isInside)
    return [
      "A step inside ",
      method,
      ": each partition is made from the one with the same number, in the same task.",
    ];
  const { partitioner } = child;
  const name = child.call.method;
  if (partitioner && (BY_KEY.test(name) || name === "distinct"))
    return [
      input,
      " is already placed by ",
      partitionerCode(partitioner),
      ", so equal keys are together and ",
      method,
      " needs no shuffle.",
    ];
  return [
    method,
    " makes each partition from the one of ",
    input,
    " with the same number, whole and in the same task.",
    ...whyDropped(trace, child),
  ];
}

function alreadyPlaced({ child, method, input }: Edge): Phrase[] {
  return [
    method,
    " needs every input placed by ",
    child.partitioner ? partitionerCode(child.partitioner) : "its partitioner",
    ". ",
    input,
    " has an equal partitioner, so it is read where it is, with no shuffle.",
  ];
}

function glued({ trace, child, parent, method, input }: Edge): Phrase[] {
  const [from, to] = [parent.partitions ?? 0, child.partitions ?? 0];
  if (parent.call.id === child.call.id)
    return [
      "A step inside ",
      method,
      ": the shuffle before it has made the right number of partitions, so each is read whole.",
    ];
  if (to >= from)
    return [
      method,
      ` can only glue whole partitions together, never split one, so it keeps ${counted(to, "partition")}. To get more takes `,
      code("repartition"),
      ", which shuffles.",
    ];
  return [
    method,
    ` glues the ${formatCount(from)} partitions of `,
    input,
    ` into ${formatCount(to)}. A task reads several, but each whole, so nothing is shuffled; `,
    code("repartition"),
    " would deal out single elements.",
    ...whyDropped(trace, child),
  ];
}

function paired({ trace, child, side, method, input }: Edge): Phrase[] {
  const [own, other] = [side, 1 - side].map(
    (each) => trace.rdds[child.dependencies[each].parent].partitions ?? 0,
  );
  return [
    method,
    ` has a task for every pair of partitions, so ${own === 1 ? "the one partition" : `each of the ${formatCount(own)} partitions`} of `,
    input,
    ` is read by ${counted(other, "task")}. It is still narrow: they read it whole, not a slice of it through shuffle files.`,
  ];
}

const NARROW_REASONS = new Map<string, (edge: Edge) => Phrase[]>([
  ["CoGroupedRDD", alreadyPlaced],
  ["SubtractedRDD", alreadyPlaced],
  ["CoalescedRDD", glued],
  ["CartesianRDD", paired],
  [
    "UnionRDD",
    ({ parent, method, input }) => [
      method,
      " only lists its inputs’ partitions one after another. ",
      input,
      ` brings ${counted(parent.partitions ?? 0, "partition")}, unchanged.`,
    ],
  ],
  [
    "PartitionerAwareUnionRDD",
    ({ method }) => [
      "The inputs have equal partitioners, so ",
      method,
      " joins their partitions of the same number end to end, and keeps the partitioner.",
    ],
  ],
  [
    "ZippedPartitionsRDD",
    ({ method }) => [
      method,
      " reads its inputs’ partitions of the same number side by side, in one task. No keys are matched, so nothing moves.",
    ],
  ],
  [
    "ZippedWithIndexRDD",
    ({ method }) => [
      method,
      " knows each partition’s first index before it starts, so a task needs only its own partition.",
    ],
  ],
  [
    "PartitionPruningRDD",
    ({ child, parent, method, input }) => [
      method,
      ` needs only ${formatCount(child.partitions ?? 0)} of the ${counted(parent.partitions ?? 0, "partition")} of `,
      input,
      ". It reads those whole, and leaves the rest alone.",
    ],
  ],
]);
