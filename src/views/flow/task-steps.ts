import { sum } from "d3-array";
import { historyOf } from "../../trace/history";
import { recordsRead, recordsWritten } from "../../trace/report";
import type { JobRecord, TaskRecord, Trace } from "../../trace/trace";
import { accumulatorName, counted, formatCount } from "../wording";
import { readsOf } from "./cache-phrases";
import type { Move } from "./element-script";
import { tellMove, type Surroundings } from "./element-steps";
import {
  allBoxes,
  isShuffle,
  parentsOf,
  type Column,
  type Flow,
  type StageNode,
} from "./model";
import type { Step } from "./narration";
import { code, codeList, type Phrase } from "../phrase";
import { returnOf, stoppedEarly, zeroOf } from "./returns";
import type { Schedule, Turn } from "./schedule";
import { zeroUses, type Run } from "./stage-steps";

// What the narration says of a stage whose tasks take turns.

export function turnSteps(
  trace: Trace,
  flow: Flow,
  { stage, start, end }: Run,
  schedule: Schedule,
): Step[] {
  const columns = new Map(
    stage.columns.flatMap((column) =>
      allBoxes(column).map((box) => [box, column] as const),
    ),
  );
  const around: Surroundings = {
    trace,
    columnOf: (box) => columns.get(box)!,
    shuffle: stage.columns.at(-1)!.shuffle,
    isSampled: flow.isSampled,
  };
  return schedule.turns
    .filter((turn) => turn.start >= start && turn.end <= end)
    .flatMap((turn) => {
      const whole = taskStep(turn, stage, flow.job, around);
      const moves = turn.moves.map((move, index): Step => {
        const box = move.chips.at(-1)?.box ?? move.box;
        const column = around.columnOf(box);
        const isWide =
          move.chips.length === 0 ||
          move.crossing.length > 0 ||
          column.kind === "buckets";
        return {
          ...whole,
          start: move.start,
          move,
          box,
          column,
          tone: whole.tone === "repeat" ? "repeat" : isWide ? "wide" : "narrow",
          sentence: [
            ...tellMove(move, around),
            index === 0 && showsPipelining(move, column)
              ? " The next element has not been read yet: that is pipelining."
              : "",
          ],
        };
      });
      const last = turn.moves.at(-1);
      if (!last) return [whole];
      // Halfway through the stillness that follows, so the task ends in this step.
      const closing = (last.end + turn.end) / 2;
      return hasMoreToTell(turn.tasks[0], stage, flow.job)
        ? [...moves, { ...whole, start: closing }]
        : moves;
    });
}

function showsPipelining({ chips, box }: Move, last: Column): boolean {
  return (
    chips.length > 1 &&
    chips[0].element.index === 0 &&
    chips[0].element.from.length === 0 &&
    box.groups[0].count > 1 &&
    last.kind === "rdd"
  );
}

/** Whether its drawn elements leave out some of what it did. */
function hasMoreToTell(
  task: TaskRecord,
  stage: StageNode,
  job: JobRecord,
): boolean {
  const isSampled = stage.columns
    .flatMap(({ boxes }) => boxes)
    .filter((box) => box.task === task)
    .flatMap(({ groups }) => groups)
    .some(({ chips, count }) => chips.length < count);
  return (
    isSampled ||
    returnOf(job, task)?.kind === "part" ||
    (task.failure ?? task.accumulators ?? task.changedCopies) !== undefined
  );
}

function taskStep(
  { tasks, start }: Turn,
  stage: StageNode,
  job: JobRecord,
  around: Surroundings,
): Step {
  const { trace } = around;
  const [task] = tasks;
  const columns = stage.columns.filter(({ boxes }) =>
    boxes.some((box) => box.task === task),
  );
  const column = columns.at(-1) ?? stage.columns.at(-1)!;
  const isRepeat = tasks.every((each) => historyOf(trace).repeatOf(each));
  const isWide = tasks.some((each) => recordsRead(each) > 0);
  const tone = isRepeat ? "repeat" : isWide ? "wide" : "narrow";
  const again = isRepeat ? " again" : "";
  if (tasks.length > 1)
    return {
      start,
      column,
      tone,
      name: `stage ${task.stage} · ${counted(tasks.length, "task")}`,
      lead: `Stage ${task.stage} runs ${counted(tasks.length, "more task")}${again}.`,
      sentence: [`They are not drawn one by one. ${totalOf(tasks)}`],
    };
  return {
    start,
    column,
    tone,
    box: column.boxes.find((box) => box.task === task),
    name: `stage ${task.stage} · p${task.partition}`,
    lead: `Stage ${task.stage}, p${task.partition}${again}, on executor ${task.executor}.`,
    sentence:
      task.failure?.shuffle !== undefined
        ? ["The task goes to fetch its buckets."]
        : [
            ...(columns.length > 0
              ? work(task, columns)
              : ["The task has no box of its own."]),
            ...yieldOf(task, job, around),
            ...readsOf(trace, tasks),
            ...sideEffects(trace, task),
          ],
  };
}

function totalOf(tasks: TaskRecord[]): string {
  const made = sum(tasks, ({ partitions }) => partitions.at(0)?.count);
  return tasks.some(({ shuffleWrite }) => shuffleWrite)
    ? `Together they write ${counted(sum(tasks, recordsWritten), "record")}.`
    : `Together they compute ${counted(made, "element")}.`;
}

/** `columns` are those in which the task has a box. */
function work(task: TaskRecord, columns: Column[]): Phrase[] {
  const countIn = ({ boxes }: Column) =>
    sum(
      boxes.filter((box) => box.task === task).flatMap(({ groups }) => groups),
      ({ count }) => count,
    );
  const rdds = columns.filter(({ kind }) => kind === "rdd");
  const sources = rdds.filter(
    (column) =>
      !parentsOf(column).some((parent) => columns.includes(parent)) &&
      (!column.inputs.some(isShuffle) ||
        column.boxes.some(
          (box) => box.task === task && box.storage === "read",
        )),
  );
  const [read, fetched] = [sum(sources, countIn), recordsRead(task)];
  const writers = new Set(
    task.partitions.flatMap(({ fetches }) => fetches.map((f) => f.mapTask)),
  );
  const inputs = [
    read > 0 && `reads ${counted(read, "element")}`,
    fetched > 0 &&
      `fetches ${counted(fetched, "record")} from ${counted(writers.size, "map task")}`,
  ].filter(Boolean);
  const operations = rdds.filter((column) => !sources.includes(column));
  const made = operations.length > 0 ? countIn(operations.at(-1)!) : 0;
  if (inputs.length === 0 && made === 0)
    return task.partitions.every(({ exhausted }) => exhausted)
      ? ["The task’s input is empty."]
      : ["The task reads nothing."];
  const opening = `The task ${inputs.join(" and ") || "has no input"}`;
  if (operations.length === 0) return [`${opening}.`];
  return [
    `${opening}; after `,
    ...codeList([...new Set(operations.map(({ title }) => title))], {
      most: 3,
    }),
    ` there ${made === 1 ? "is" : "are"} ${made === 0 ? "none" : formatCount(made)}.`,
  ];
}

function yieldOf(
  task: TaskRecord,
  job: JobRecord,
  { shuffle }: Surroundings,
): Phrase[] {
  if (task.failure) return [" Then it fails."];
  if (task.shuffleWrite) {
    const { length } = task.shuffleWrite.blocks;
    const written = recordsWritten(task);
    if (written === 0) return [" It writes nothing."];
    const merges =
      shuffle?.mapSideCombine && written < task.partitions[0].count;
    return [
      ` It ${merges ? "merges equal keys, and " : ""}writes ${counted(written, "record")} into ${counted(length, "bucket")}.`,
      ...(shuffle ? zeroUses(shuffle, written) : []),
    ];
  }
  const [sent, zero] = [returnOf(job, task), zeroOf(job)];
  if (sent?.kind !== "part" || sent.text === undefined)
    return stoppedEarly(job, task) ? [" It reads no further."] : [];
  if (zero === undefined) return [" Its part is ", code(sent.text), "."];
  return task.partitions[0].count === 0
    ? [" Its part is just the zero value, ", code(zero), "."]
    : [
        " It starts from the zero value ",
        code(zero, 16),
        ", and its part is ",
        code(sent.text),
        ".",
      ];
}

function sideEffects(trace: Trace, task: TaskRecord): Phrase[] {
  const [copy, update] = [task.changedCopies?.[0], task.accumulators?.[0]];
  return [
    ...(copy
      ? [
          " Its own copy of ",
          code(copy.name),
          " ends at ",
          code(copy.after, 16),
          ".",
        ]
      : []),
    ...(update
      ? [
          " Its part of ",
          code(accumulatorName(trace, update.accumulator)),
          " is ",
          code(update.added, 16),
          ".",
        ]
      : []),
  ];
}
