import { isDealing, readingsOf, shufflesIn } from "../../trace/shuffles";
import type {
  BlockRecord,
  ElementRecord,
  PartitionerRecord,
  TaskRecord,
  Trace,
} from "../../trace/trace";
import { code, type Phrase } from "../phrase";
import { counted, formatCount } from "../wording";

/** Why a map task put an element in that block, and where the block then went. Whole sentences. */
export function whyItWentThere(
  trace: Trace,
  task: TaskRecord,
  block: BlockRecord,
  element: ElementRecord,
): Phrase[] {
  return [
    ...whyThatPartition(trace, task, block, element),
    " ",
    journey(trace, task, block, element),
  ];
}

/** The first half of `whyItWentThere`: the partitioner's rule, applied to this key. */
export function whyThatPartition(
  trace: Trace,
  task: TaskRecord,
  { reducer }: BlockRecord,
  element: ElementRecord,
): Phrase[] {
  const shuffle = shufflesIn(trace).get(trace.stages[task.stage].shuffle!)!;
  const { partitioner } = shuffle;
  const key = code(element.key ?? element.text);
  if (partitioner.partitions === 1)
    return ["There is only one partition, so everything goes to p0."];
  if (partitioner.kind === "range") return byRange(partitioner, reducer, key);
  if (partitioner.kind === "custom" || element.hash === undefined) {
    return [
      ...namePartitioner(partitioner),
      " was asked about the key ",
      key,
      `, and answered ${reducer}, so it goes to p${reducer}.`,
    ];
  }
  const { hash } = element;
  const sum = remainder(hash, partitioner.partitions, reducer);
  const firstNumber = isDealing(shuffle.reader) ? firstDealt(task) : undefined;
  if (firstNumber === undefined)
    return [
      "The key ",
      key,
      " has the hash ",
      code(String(hash)),
      ", and ",
      ...sum,
      `, so it goes to p${reducer}, like every record with that key.`,
    ];
  return [
    code(shuffle.reader.call.method),
    ` deals in turn, whatever the values. Input p${task.partition} starts at p${firstNumber % partitioner.partitions}, with the number ${firstNumber}. `,
    `Its ${ordinal(hash - firstNumber + 1)} element gets ${hash}, and `,
    ...sum,
    `, so it goes to p${reducer}.`,
  ];
}

/** The subject of a sentence about a partitioner that the program wrote. */
export const namePartitioner = ({ name }: PartitionerRecord): Phrase[] =>
  name ? ["Your partitioner ", code(name)] : ["The partitioner"];

/** The number that a dealing task gave its first element, if that is on record. */
export function firstDealt({ partitions }: TaskRecord): number | undefined {
  const first = partitions.at(0)?.elements.at(0);
  return first?.index === 0 ? Number(first.key) : undefined;
}

function remainder(hash: number, count: number, reducer: number): Phrase[] {
  const signed = hash % count;
  return signed < 0
    ? [
        code(`${hash} % ${count} = ${signed}`, Infinity),
        `. A negative remainder has ${count} added, which makes ${reducer}`,
      ]
    : [code(`${hash} mod ${count} = ${reducer}`, Infinity)];
}

/** The keys of a range partitioner's partition: above `lower`, up to `upper`. An open end has none. */
export function rangeOf(
  { partitions, bounds = [], descending }: PartitionerRecord,
  reducer: number,
): { lower?: string; upper?: string } | undefined {
  const place = descending ? partitions - 1 - reducer : reducer;
  const isOnRecord = Math.min(place, partitions - 2) < bounds.length;
  return isOnRecord
    ? { lower: bounds[place - 1], upper: bounds[place] }
    : undefined;
}

function byRange(
  partitioner: PartitionerRecord,
  reducer: number,
  key: Phrase,
): Phrase[] {
  const range = rangeOf(partitioner, reducer);
  const ending = `, so it goes to p${reducer}${partitioner.descending ? ": the order is descending, and p0 has the highest keys" : ""}.`;
  if (!range) {
    const recorded = counted(partitioner.bounds?.length ?? 0, "bound");
    return [
      "The key ",
      key,
      ` falls in that range (only the first ${recorded} were recorded)${ending}`,
    ];
  }
  const { lower, upper } = range;
  return [
    "The key ",
    key,
    " is ",
    ...(lower === undefined ? [] : ["above the bound ", code(lower)]),
    lower !== undefined && upper !== undefined ? " and " : "",
    ...(upper === undefined ? [] : ["not above the bound ", code(upper)]),
    ending,
  ];
}

function journey(
  trace: Trace,
  task: TaskRecord,
  { reducer }: BlockRecord,
  { index }: ElementRecord,
): string {
  const readers = readingsOf(trace, task, reducer)
    .filter(({ fetch }) => index < fetch.records)
    .map((reading) => reading.task.executor);
  if (readers.length === 0)
    return `It was written on executor ${task.executor}, and no task read it.`;
  const trip =
    readers[0] === task.executor
      ? `It stays on executor ${task.executor}`
      : `It travels from executor ${task.executor} to executor ${readers[0]}`;
  return readers.length === 1
    ? `${trip}.`
    : `${trip}, and is read ${counted(readers.length - 1, "more time")} after that.`;
}

const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = {
  one: "st",
  two: "nd",
  few: "rd",
};

function ordinal(place: number): string {
  const ordinals = new Intl.PluralRules("en-US", { type: "ordinal" });
  return formatCount(place) + (ENDINGS[ordinals.select(place)] ?? "th");
}
