import type { ShuffleRecord, Trace } from "../../trace/trace";
import { whyItWentThere, whyThatPartition } from "../shuffle/placement";
import { counted, partitionList } from "../wording";
import type { Move } from "./element-script";
import type { Box, Chip, Column, Source } from "./model";
import { SIEVES } from "./operation-notes";
import { code, codeList, joined, type Phrase } from "../phrase";
import { blockOf } from "./stage-steps";

// What the narration says of one element's move.

export interface Surroundings {
  trace: Trace;
  columnOf(box: Box): Column;
  /** The shuffle that the stage writes. */
  shuffle?: ShuffleRecord;
  /** Then an element may have more sources than are drawn. */
  isSampled: boolean;
}

/** Of a longer way, the middle is only counted. */
const CLAUSES = 5;
/** These make a new element, even one that reads the same. */
const MAPPING = /map/i;

const value = ({ element }: Chip): Phrase => code(element.text || '""', 22);
const values = (sources: Source[]): Phrase[] =>
  codeList(
    sources.map(({ chip }) => chip.element.text),
    { most: 3, limit: 16 },
  );

export function tellMove(move: Move, around: Surroundings): Phrase[] {
  const { chips, crossing, box } = move;
  if (chips.length === 0)
    return [
      "Records whose outcome is not drawn cross the shuffle",
      ...(crossing.length > 0 ? [", among them ", ...values(crossing)] : []),
      `, to ${box.label}.`,
    ];
  const [first, ...later] = chips;
  const last = chips.at(-1)!;
  const clauses = [
    crossing.length > 0
      ? arrival(first, crossing, around)
      : origin(first, around),
    ...later.map((chip) => hop(chip, around)),
    ...(last.isDropped
      ? [[code(around.columnOf(last.box.reader!).title), " drops it"]]
      : []),
  ];
  const told =
    clauses.length > CLAUSES
      ? [
          ...clauses.slice(0, 2),
          [`it goes through ${counted(clauses.length - 4, "more operation")}`],
          ...clauses.slice(-2),
        ]
      : clauses;
  return [...joined(told, ", ", ", then "), ".", ...reason(move, around)];
}

function origin(chip: Chip, around: Surroundings): Phrase[] {
  const { sources, box, element } = chip;
  const column = around.columnOf(box);
  const name = code(column.title);
  if (column.kind === "buckets") return bucketing(chip, around);
  if (box.storage === "read") {
    const isSaved = box.notes.some(({ text }) => text === "from checkpoint");
    return [
      value(chip),
      ` is read from the ${isSaved ? "checkpoint" : "cache"}`,
    ];
  }
  if (sources.length === 0) {
    if (element.from.length > 0)
      return [name, " makes ", value(chip), " from what is not drawn"];
    return column.inputs.length === 0
      ? [value(chip), " is read"]
      : [name, " gives out ", value(chip)];
  }
  if (
    sources.length === 1 &&
    isUnchanged(chip) &&
    !MAPPING.test(column.call.method)
  )
    return SIEVES.has(column.call.method)
      ? [name, " keeps ", value(chip)]
      : [name, " passes on ", value(chip)];
  return [name, " makes ", value(chip), " from ", ...values(sources)];
}

function hop(chip: Chip, { columnOf, shuffle }: Surroundings): Phrase[] {
  const { kind, title, call } = columnOf(chip.box);
  if (kind === "buckets")
    return [
      `it goes into ${bucketOf(chip)}`,
      ...(isUnchanged(chip) ? [] : [" as ", value(chip)]),
      ...(shuffle?.zero === undefined
        ? []
        : [", started from the zero value ", code(shuffle.zero, 12)]),
    ];
  if (!isUnchanged(chip) || MAPPING.test(call.method))
    return [code(title), " makes ", value(chip)];
  return [code(title), SIEVES.has(call.method) ? " keeps it" : " passes it on"];
}

function bucketing(chip: Chip, { shuffle, isSampled }: Surroundings): Phrase[] {
  const { sources } = chip;
  const bucket = bucketOf(chip);
  if (
    sources.length === 0 ||
    (sources.length === 1 && isUnchanged(chip) && shuffle?.zero === undefined)
  )
    return [value(chip), ` goes into ${bucket}`];
  if (!shuffle?.mapSideCombine)
    return [...values(sources), ` goes into ${bucket} as `, value(chip)];
  return [
    ...(shuffle.zero === undefined
      ? []
      : ["From the zero value ", code(shuffle.zero, 12), ", "]),
    ...values(sources),
    becomes(sources.length, isSampled),
    value(chip),
    `, in ${bucket}`,
  ];
}

function arrival(
  chip: Chip,
  crossing: Source[],
  { isSampled }: Surroundings,
): Phrase[] {
  const writers = crossing.map(({ chip }) => chip.box.task!.partition);
  const crosses = [
    ...values(crossing),
    ` ${crossing.length === 1 ? "crosses" : "cross"} the shuffle from ${partitionList(writers)}`,
  ];
  if (chip.sources.length === 1 && isUnchanged(chip)) return crosses;
  const others = chip.sources.filter((source) => !crossing.includes(source));
  return [
    ...crosses,
    ...(others.length > 0 ? [" and, with ", ...values(others), ","] : [" and"]),
    becomes(crossing.length, isSampled),
    value(chip),
  ];
}

function becomes(count: number, isSampled: boolean): string {
  if (isSampled) return count === 1 ? " goes into " : " go into ";
  return count === 1 ? " becomes " : " become ";
}

/** Why it took that way through a shuffle, where the sentence has room. */
function reason({ chips, crossing }: Move, { trace }: Surroundings): Phrase[] {
  const record = crossing.at(0)?.chip ?? chips.at(-1)!;
  const place = chips.length <= 2 && blockOf(record);
  if (!place) return [];
  const isAlone = crossing.length === 1 && isUnchanged(chips[0]);
  const why = isAlone ? whyItWentThere : whyThatPartition;
  return [" ", ...why(trace, ...place, record.element)];
}

function isUnchanged({ element, sources }: Chip): boolean {
  return sources[0].chip.element.text === element.text;
}

function bucketOf(chip: Chip): string {
  return `the bucket for p${blockOf(chip)![1].reducer}`;
}
