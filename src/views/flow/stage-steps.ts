import { sum } from "d3-array";
import { recordsRead, recordsWritten } from "../../trace/report";
import { isDealing } from "../../trace/shuffles";
import type { ShuffleRecord, TaskRecord } from "../../trace/trace";
import { counted, formatCount } from "../wording";
import {
  parentsOf,
  type Column,
  type ShuffleEdge,
  type StageNode,
} from "./model";
import type { Step } from "./narration";
import { KEYING_NOTES, NARROW_NOTES, TREE_NOTES } from "./operation-notes";
import { code, type Phrase } from "./phrase";
import type { Flight, Schedule, Span } from "./schedule";

// What the narration says of a stage's ordinary work: its pipeline, and each side of a shuffle.

/** Tasks of one stage that run with nothing between them. */
export interface Run extends Span {
  stage: StageNode;
  tasks: TaskRecord[];
}

export function pipelineStep({ stage, start }: Run, samples: boolean): Step {
  const columns = stage.columns.filter((column) => column.kind === "rdd");
  const each = stage.record.tasks === 1 ? "It" : "Each";
  const [source = stage.columns[0], ...operations] = columns;
  const names = [
    ...new Set(
      operations
        .filter((column) => column.inputs.length > 0)
        .map((column) => column.title),
    ),
  ];
  const listed = names
    .slice(0, 4)
    .flatMap((name, index) => [
      index === 0 ? "" : index === names.length - 1 ? " and " : ", ",
      code(name),
    ]);
  const note =
    names.map((name) => NARROW_NOTES.get(name)).find(Boolean) ??
    "This is narrow: no task needs anything from another.";
  const work: Phrase[] =
    names.length === 0
      ? [`${each} reads one partition of `, code(source.title), "."]
      : [
          `${each} pulls its elements through `,
          ...listed,
          names.length > 4 ? " and the rest" : "",
          `. ${note}`,
        ];
  return {
    start,
    name: `stage ${stage.record.id}`,
    tone: "narrow",
    lead: `Stage ${stage.record.id} runs ${counted(stage.record.tasks, "task")}.`,
    sentence: samples
      ? [
          `${each} reads its partition, and sends the driver a sample of the keys.`,
        ]
      : work,
    column: columns.find((column) => parentsOf(column).length > 0) ?? source,
  };
}

export function writeStep(
  { stage, tasks }: Run,
  shuffle: ShuffleRecord,
  start: number,
): Step {
  const column = stage.columns.at(-1)!;
  const written = sum(tasks, recordsWritten);
  const buckets = `into buckets, one for each of the next stage’s ${counted(shuffle.partitioner.partitions, "partition")}`;
  const step = { start, column, tone: "wide" as const };
  const { method } = column.call;
  if (TREE_NOTES.has(method)) {
    const sentence = [TREE_NOTES.get(method)!];
    return {
      ...step,
      name: "shuffle write",
      lead: "A level of the tree.",
      sentence,
    };
  }
  const keying = KEYING_NOTES.has(method) ? `${KEYING_NOTES.get(method)} ` : "";
  if (shuffle.mapSideCombine) {
    const read = sum(tasks, (task) => task.partitions[0].count);
    const effect =
      read === written
        ? "here none are equal"
        : `${counted(read, "pair")} become ${formatCount(written)}`;
    return {
      ...step,
      name: "map-side combine",
      lead: "Combine first.",
      sentence: [
        `${keying}Each task merges its pairs with equal keys (${effect}), then puts them ${buckets}.`,
      ],
    };
  }
  const how = isDealing(column)
    ? "numbers its elements in turn and deals them"
    : "puts its pairs, by key,";
  return {
    ...step,
    name: "shuffle write",
    lead: "Shuffle write.",
    sentence: [
      `${keying}Each task ${how} ${buckets}. Nothing is combined, so ${written === 1 ? "its 1 record" : `all ${counted(written, "record")}`} will be sent.`,
    ],
  };
}

export function fetchStep(
  { stage, tasks, start, end }: Run,
  edges: ShuffleEdge[],
  schedule: Schedule,
): Step {
  const [edge] = edges;
  const column = stage.columns.find(({ inputs }) => inputs.includes(edge))!;
  const crossing = schedule.flights.filter(
    (flight) =>
      flight.start >= start &&
      flight.end <= end &&
      edge.ribbons.includes(flight.source.ribbon!),
  );
  const changesExecutor = ({ source }: Flight) =>
    source.chip.box.task?.executor !== source.ribbon!.task.executor;
  const example = crossing.find(changesExecutor) ?? crossing.at(0);
  const records = counted(sum(tasks, recordsRead), "record");
  const { id, status } = edge.from.record;
  const origin =
    status === "skipped"
      ? `Stage ${id} is skipped: its files are still there, and stage ${stage.record.id} fetches ${records} from them.`
      : `Each task of stage ${stage.record.id} fetches its own buckets, ${records} ${tasks.length < stage.tasks.length ? "for now" : "in all"}.`;
  return {
    start,
    name: "shuffle read",
    tone: "wide",
    lead: "The shuffle.",
    sentence: [
      origin,
      ...(rereading(tasks) ??
        (example ? whyItMoves(example, edge, column) : [])),
    ],
    column,
  };
}

/** The ribbons show the first reading of each block, and Spark counts every one. */
function rereading(tasks: TaskRecord[]): Phrase[] | undefined {
  const reads = sum(tasks, (task) => task.shuffleRecordsRead);
  if (reads <= sum(tasks, recordsRead)) return undefined;
  return [
    " ",
    code("cartesian"),
    ` fetches its right side again for each element on its left, which makes ${counted(reads, "read")}.`,
  ];
}

function whyItMoves(
  { source }: Flight,
  { shuffle }: ShuffleEdge,
  column: Column,
): Phrase[] {
  const { element, box } = source.chip;
  const { from, task } = source.ribbon!;
  const { kind, partitions, bounds = [] } = shuffle.partitioner;
  if (from.label === "…") return [];
  const trip =
    box.task!.executor === task.executor ? "" : ` on executor ${task.executor}`;
  const goes: Phrase[] = [
    " ",
    code(element.text),
    ` goes to p${from.label}${trip}`,
  ];
  if (kind === "hash" && element.hash !== undefined) {
    const remainder = code(`${element.hash} mod ${partitions} = ${from.label}`);
    return isDealing(column)
      ? [...goes, " by its number: ", remainder, "."]
      : [
          ...goes,
          ", like every ",
          code(element.key ?? ""),
          ", by the key’s hash: ",
          remainder,
          ".",
        ];
  }
  if (kind !== "range") return [...goes, ", as the partitioner says."];
  if (bounds.length === 0) return [...goes, ", the only range."];
  return [
    ...goes,
    ", the range that holds its key. The ranges are cut at ",
    code(bounds.join(", ")),
    ".",
  ];
}
