import { counted, formatCount, listed } from "../wording";
import {
  allBoxes,
  isShuffle,
  type Box,
  type Column,
  type Flow,
  type Group,
  type StageNode,
} from "./model";
import { joined, type Phrase } from "../phrase";

/** A heading or a line of the picture's text alternative, with those under it. */
export interface Entry {
  words: Phrase[];
  entries: Entry[];
}

/** All that a job's finished picture shows: stages, their operations, and their partitions. */
export function flowInWords({ stages }: Flow): Entry[] {
  return stages.map((stage) => ({
    words: [`Stage ${stage.record.id}: ${stateOf(stage)}`],
    entries: stage.columns.map(operation),
  }));
}

function stateOf({ record, filesOnly }: StageNode): string {
  if (record.status === "skipped") return "skipped";
  if (record.status === "pending") return "never reached";
  if (filesOnly) return "its shuffle files, read again";
  return `${counted(record.tasks, "task")}, ${record.status}`;
}

function operation(column: Column): Entry {
  const { title, subtitle, mark, call, inputs } = column;
  const reads = inputs.map((input) =>
    isShuffle(input)
      ? `${counted(input.records, "record")} from stage ${input.from.record.id} (wide)`
      : `${input.title} (narrow)`,
  );
  const facts = [`line ${call.line}`, subtitle, mark].filter(Boolean);
  return {
    words: [
      { code: title },
      `, ${facts.join(", ")}.`,
      reads.length > 0 ? ` It reads ${listed(reads)}.` : "",
    ],
    entries: allBoxes(column).map(partition),
  };
}

function partition({ label, task, groups, notes }: Box): Entry {
  const parts = [
    ...groups.map(elements),
    ...notes.map(({ text }): Phrase[] => [text]),
  ];
  return {
    words: [
      `${label}${task ? ` on executor ${task.executor}` : ""}: `,
      ...joined(parts.length > 0 ? parts : [["empty"]], "; "),
    ],
    entries: [],
  };
}

function elements({ label, count, chips }: Group): Phrase[] {
  const shown = chips.map(({ element, isDropped }): Phrase[] => [
    { code: element.text || '""' },
    isDropped ? " (dropped next)" : "",
  ]);
  const place =
    label === undefined
      ? ""
      : `for ${/^\d/.test(label) ? `p${label}` : "other partitions"} `;
  if (chips.length === 0)
    return [place, count === 0 ? "empty" : counted(count, "element")];
  const sample =
    chips.length < count ? ` (a sample of ${formatCount(count)})` : "";
  return [place, ...joined(shown, ", "), sample];
}
