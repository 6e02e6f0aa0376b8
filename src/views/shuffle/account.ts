import { greatestIndex, max, min, range, sum } from "d3-array";
import { isSampling } from "../../trace/report";
import { isDealing, type Shuffle } from "../../trace/shuffles";
import type { JobRecord, Trace } from "../../trace/trace";
import type { Phrase } from "../phrase";
import { boundsCode } from "../reasons/partitioners";
import {
  counted,
  formatBytes,
  formatCount,
  methodOf,
  partitionList,
} from "../wording";
import {
  isPending,
  type Amount,
  type Column,
  type Matrix,
  type Measure,
} from "./matrix";
import { namePartitioner, rangeOf } from "./placement";

// What the page says of a whole shuffle, with the numbers of one moment.

/** One of a shuffle's four parts. */
export interface Part {
  name: string;
  figure: string;
  note: string;
  isActive: boolean;
}

export function formatAmount(amount: Amount, measure: Measure): string {
  return measure === "bytes"
    ? formatBytes(amount.bytes)
    : counted(amount.records, "record");
}

export function shuffleTitle({ id, reader, moved }: Shuffle): string {
  const { call, dependencies } = reader;
  const side =
    dependencies.length > 1
      ? `, of ${moved.variable ?? `RDD ${moved.id}`}`
      : "";
  return `Shuffle ${id} · ${methodOf(call)}, line ${call.line}${side}`;
}

export function partsOf(
  shuffle: Shuffle,
  { rows, columns, written, traffic }: Matrix,
  measure: Measure,
): Part[] {
  const has = (phase: string) => rows.some((row) => row.phase === phase);
  const isFetching = columns.some(({ phase }) => phase === "fetching");
  const isWritten = has("written") || has("kept") || has("lost");
  const isRead = columns.some(({ phase }) => phase !== "waiting");
  const merged = columns.filter(({ phase }) => phase === "merged");
  const before = sum(rows, (row) => row.before);
  const read = sum(merged, (column) => column.read + column.readElsewhere);
  const made = sum(merged, ({ partition }) => partition!.count);
  const change = (from: number, to: number) =>
    `${formatCount(from)} → ${formatCount(to)}`;
  const { local, remote } = traffic;
  return [
    {
      name: "Combine",
      figure: !shuffle.mapSideCombine
        ? "None"
        : isWritten
          ? change(before, written.records)
          : "–",
      note: shuffle.mapSideCombine
        ? "equal keys, in each task"
        : "every record is sent",
      isActive: has("running") && shuffle.mapSideCombine,
    },
    {
      name: "Write buckets",
      figure: isWritten ? formatAmount(written, measure) : "–",
      note: has("lost")
        ? "some are lost"
        : `${counted(written.blocks, "block")}${has("kept") ? ", kept from earlier" : ""}`,
      isActive: has("running"),
    },
    {
      name: "Fetch",
      figure: isRead
        ? `${measure === "bytes" ? formatBytes(remote.bytes) : formatCount(remote.records)} between executors`
        : "–",
      note: `${isRead ? formatAmount(local, measure) : "the rest are"} local`,
      isActive: isFetching,
    },
    {
      name: "Merge",
      figure: merged.length > 0 ? change(read, made) : "–",
      note: merged.some(({ partition }) => !partition!.exhausted)
        ? "read no further"
        : merged.some(({ readElsewhere }) => readElsewhere > 0)
          ? "from every side → groups"
          : "records in → elements out",
      isActive: isFetching,
    },
  ];
}

/** What became of a reduce partition's records. */
export function mergeOf(column: Column): string {
  const { phase, read, readElsewhere, partition } = column;
  if (phase !== "merged") return phase === "waiting" ? "" : phase;
  const others = readElsewhere > 0 ? ` + ${formatCount(readElsewhere)}` : "";
  const made = formatCount(partition!.count);
  return `${formatCount(read)}${others} → ${made}${partition!.exhausted ? "" : ", stopped"}`;
}

/** Which keys a reduce partition takes, in a few characters. */
export function columnRule(shuffle: Shuffle, reducer: number): string {
  const { partitioner } = shuffle;
  if (partitioner.partitions === 1) return "everything";
  if (isDealing(shuffle.reader)) return "";
  if (partitioner.kind === "hash")
    return `hash mod ${partitioner.partitions} = ${reducer}`;
  if (partitioner.kind === "custom") return `getPartition = ${reducer}`;
  const { lower, upper } = rangeOf(partitioner, reducer) ?? {};
  if (upper === undefined) return lower === undefined ? "" : `key > ${lower}`;
  return `${lower === undefined ? "" : `${lower} < `}key ≤ ${upper}`;
}

/** The jobs that chose a range partitioner's bounds, when the shuffle's own call ran them. */
export function samplingJobs(
  { jobs }: Trace,
  { reader }: Shuffle,
): JobRecord[] {
  return jobs.filter(
    (job) => isSampling(job) && job.call.id === reader.call.id,
  );
}

/** How records find their partition. */
export function ruleOf(trace: Trace, shuffle: Shuffle): Phrase[] {
  const { kind, partitions } = shuffle.partitioner;
  if (partitions === 1) return ["There is one partition, which takes it all."];
  if (isDealing(shuffle.reader))
    return [
      "Each map task deals its elements out in turn, from a starting partition of its own. It knows nothing of the other tasks, so a few elements can leave partitions empty.",
    ];
  if (kind === "hash")
    return [
      `A record goes to its key’s hash mod ${partitions}: equal keys meet, but nothing evens out the sizes.`,
    ];
  if (kind === "custom")
    return [
      ...namePartitioner(shuffle.partitioner),
      " chooses each key’s partition.",
    ];
  const [job] = samplingJobs(trace, shuffle);
  return [
    "The keys are cut into ranges at ",
    boundsCode(shuffle.partitioner),
    shuffle.partitioner.descending ? ", with the highest in p0. " : ". ",
    job
      ? `To choose these bounds, job ${job.id} first read the whole input and sampled its keys.`
      : "These bounds come from a sample of keys, which an earlier job took.",
  ];
}

/** How evenly the reduce partitions are filled. Undefined until every map task has written. */
export function balanceOf(
  { rows, columns, written }: Matrix,
  measure: Measure,
): string | undefined {
  if (rows.some(isPending)) return undefined;
  if (written.records === 0) return "Nothing was written.";
  if (columns.length === 1) return undefined;
  const sizes = columns.map((column) => column.written[measure]);
  const empty = sizes.flatMap((size, index) => (size === 0 ? index : []));
  const largest = greatestIndex(sizes)!;
  const share = sizes[largest] / written[measure];
  const times = Number((share * sizes.length).toFixed(1));
  const amount = formatAmount(columns[largest].written, measure);
  const ties = sizes.filter((size) => size === sizes[largest]).length;
  const fullest =
    ties === 1
      ? `The largest, p${largest}, gets`
      : `The ${formatCount(ties)} largest each get`;
  const filling =
    min(sizes) === max(sizes)
      ? `Every partition gets ${amount}.`
      : times <= 1.1 && empty.length === 0
        ? `None is far over its share: the largest gets ${amount}.`
        : `${fullest} ${amount}: ${Number((100 * share).toPrecision(2))}% of all, and ${times}× an even share.`;
  if (empty.length === 0) return filling;
  return empty.length > 4
    ? `${filling} ${formatCount(empty.length)} of the ${formatCount(sizes.length)} partitions get nothing.`
    : `${filling} ${partitionList(empty)} ${empty.length === 1 ? "gets" : "get"} nothing.`;
}

const MOST_KEYS = 12;
const SAMPLED_KEYS = 3;

export interface HashedKey {
  key: string;
  hash: number;
  reducer: number;
  /** The first recorded element with that key. */
  element: number;
}

/** The keys of a hash shuffle, by partition: all of a few, or else a sample from several partitions. */
export function hashedKeys({ rows }: Matrix): {
  keys: HashedKey[];
  isWhole: boolean;
} {
  const found = new Map<string, HashedKey>();
  let isWhole = true;
  for (const { blocks } of rows) {
    for (const { reducer, count, elements } of blocks.values()) {
      isWhole &&= elements.length === count;
      for (const { id, key, hash } of elements) {
        const name = `${hash} ${key}`;
        if (key !== undefined && hash !== undefined && !found.has(name))
          found.set(name, { key, hash, reducer, element: id });
      }
    }
    if (found.size > MOST_KEYS) break;
  }
  const keys = [...found.values()].sort((a, b) => a.reducer - b.reducer);
  if (keys.length <= MOST_KEYS) return { keys, isWhole };
  const step = keys.length / SAMPLED_KEYS;
  return {
    keys: range(SAMPLED_KEYS).map((turn) => keys[Math.floor(turn * step)]),
    isWhole: false,
  };
}
