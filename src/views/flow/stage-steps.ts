import { sum } from "d3-array";
import { recordsRead, recordsWritten } from "../../trace/report";
import { isDealing } from "../../trace/shuffles";
import type {
  BlockRecord,
  ShuffleRecord,
  TaskRecord,
  Trace,
} from "../../trace/trace";
import { whyThatPartition } from "../shuffle/placement";
import { counted, formatCount } from "../wording";
import {
  parentsOf,
  type Chip,
  type ShuffleEdge,
  type StageNode,
} from "./model";
import type { Step } from "./narration";
import { KEYING_NOTES, NARROW_NOTES, TREE_NOTES } from "./operation-notes";
import { code, codeList, type Phrase } from "../phrase";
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
  const note =
    names.map((name) => NARROW_NOTES.get(name)).find(Boolean) ??
    "This is narrow: no task needs anything from another.";
  const work: Phrase[] =
    names.length === 0
      ? [`${each} reads one partition of `, code(source.title), "."]
      : [
          `${each} pulls its elements through `,
          ...codeList(names),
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
      lead: `Stage ${stage.record.id} combines.`,
      sentence: [
        `${keying}Each task merges its pairs with equal keys (${effect}), then puts them ${buckets}.`,
        ...zeroUses(shuffle, written),
      ],
    };
  }
  const how = isDealing(column)
    ? "numbers its elements in turn and deals them"
    : "puts its pairs, by key,";
  return {
    ...step,
    name: "shuffle write",
    lead: `Stage ${stage.record.id} writes its shuffle.`,
    sentence: [
      `${keying}Each task ${how} ${buckets}. Nothing is combined, so ${written === 1 ? "its 1 record" : `all ${counted(written, "record")}`} will be sent.`,
    ],
  };
}

/** Each key that a map task writes has started from the zero value once. */
export function zeroUses({ zero }: ShuffleRecord, written: number): Phrase[] {
  if (zero === undefined || written === 0) return [];
  return [
    " The zero value ",
    code(zero, 16),
    ` is used once for each key in a task${written > 1 ? `: ${counted(written, "time")}` : ""}.`,
  ];
}

export function fetchStep(
  trace: Trace,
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
  const { status } = edge.from.record;
  const origin =
    status === "skipped"
      ? `Stage ${stage.record.id} fetches ${records} from the files that were kept.`
      : `Each task of stage ${stage.record.id} fetches its own buckets, ${records} ${tasks.length < stage.tasks.length ? "for now" : "in all"}.`;
  return {
    start,
    name: "shuffle read",
    tone: "wide",
    lead: "The shuffle.",
    sentence: [
      origin,
      ...(rereading(tasks) ?? (example ? whyItMoves(trace, example) : [])),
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

function whyItMoves(trace: Trace, { source: { chip } }: Flight): Phrase[] {
  const place = blockOf(chip);
  return place ? [" ", ...whyThatPartition(trace, ...place, chip.element)] : [];
}

/** The task and the block that hold a chip in a bucket. */
export function blockOf({
  box: { task },
  element,
}: Chip): [TaskRecord, BlockRecord] | undefined {
  const block = task?.shuffleWrite?.blocks.find(({ elements }) =>
    elements.includes(element),
  );
  return block && [task!, block];
}
