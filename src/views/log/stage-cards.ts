import { groups, max, min } from "d3-array";
import type { LoggedJob, LoggedStage, LoggedTrace } from "../../trace/logged";
import { skewsIn } from "../../trace/logged-skew";
import {
  finalTasks,
  MEASURES,
  tasksOf,
  totalOf,
  type Amount,
  type Measure,
} from "../../trace/logged-stages";
import { counted, formatCount, methodOf, placeOf } from "../wording";
import { writerOf } from "./exchanges";
import { describeAmount, formatDuration } from "./wording";

/**
 * A job's stages as a tree with its last at the root, as in the playground's data flow, so that no
 * ribbon crosses a stage. A stage that two others read is drawn once, and is a stub the second time.
 */
export interface StageCard {
  stage: LoggedStage;
  /** It has only a heading and its lines. */
  isStub: boolean;
  status: string;
  operations: Operation[];
  lines: { text: string; tone?: "failure" | "repeat" }[];
  chart?: Chart;
  /** What it, or the stage that stood in for it, put in shuffle files. */
  written?: Amount;
  inputs: StageCard[];
}

export interface Operation {
  /** Absent for the line that counts the rest. */
  call?: number;
  name: string;
  place: string;
  isCached: boolean;
}

/** A bar for each task, or for the largest of several in a row. Heights are from 0 to 1. */
export interface Chart {
  caption: string;
  heights: number[];
  isSkewed: boolean;
}

const MOST = { cards: 80, operations: 7, bars: 48 };
const CAPTIONS: [Measure, string][] = [
  ["read", "Shuffle records read"],
  ["written", "Shuffle records written"],
  ["input", "Records read"],
];

/** Undefined for a job with no stage. `hidden` counts the stages that ran and found no room. */
export function cardsOf(
  trace: LoggedTrace,
  job: LoggedJob,
): { root: StageCard; hidden: number } | undefined {
  if (job.stages.length === 0) return undefined;
  const notRun = new Set(job.logged.notRun);
  const drawn = new Set<number>();
  const cardOf = (id: number): StageCard => {
    const isRepeat = drawn.has(id);
    drawn.add(id);
    return notRun.has(id) || isRepeat
      ? stubOf(trace, trace.stages[id], isRepeat)
      : fullCardOf(trace, trace.stages[id]);
  };
  // Breadth first, so that the stages nearest the result are those that find room.
  const cards = [cardOf(job.stages.at(-1)!)];
  const opened = new Set<number>();
  for (const card of cards) {
    const { id, logged, status } = card.stage;
    if (opened.has(id)) continue;
    opened.add(id);
    // What lies behind a skipped stage did not run either, unless lost output was made again.
    const parents = logged.parents.filter(
      (parent) => !card.isStub || status === "pending" || !notRun.has(parent),
    );
    card.inputs = parents.slice(0, MOST.cards - cards.length).map(cardOf);
    cards.push(...card.inputs);
  }
  const hidden = job.stages.filter((id) => !drawn.has(id) && !notRun.has(id));
  return { root: cards[0], hidden: hidden.length };
}

function stubOf(
  trace: LoggedTrace,
  stage: LoggedStage,
  isRepeat: boolean,
): StageCard {
  const hasRun = stage.logged.attempts.length > 0;
  const writer = writerOf(trace, stage);
  const note = isRepeat
    ? "The same stage again"
    : hasRun
      ? "Another job ran it"
      : writer
        ? `Stage ${writer.logged.id} wrote its files`
        : `${counted(stage.tasks, "task")} not run`;
  return {
    stage,
    isStub: true,
    status:
      isRepeat && hasRun
        ? ""
        : stage.status === "pending"
          ? "never started"
          : "skipped",
    operations: isRepeat ? [] : operationsOf(trace, stage),
    lines: [{ text: note }],
    written: writer && totalOf(finalTasks(trace, writer.id), "written"),
    inputs: [],
  };
}

function fullCardOf(trace: LoggedTrace, stage: LoggedStage): StageCard {
  const { attempts } = stage.logged;
  const [tasks, final] = [
    tasksOf(trace, stage.id),
    finalTasks(trace, stage.id),
  ];
  const [start, end] = [
    min(attempts, (a) => a.start),
    max(attempts, (a) => a.end),
  ];
  const took =
    start === undefined || end === undefined
      ? ""
      : ` · ${formatDuration(end - start)}`;
  const lines: StageCard["lines"] = [];
  for (const [measure, verb] of [
    ["input", "Input:"],
    ["output", "Output:"],
  ] as const) {
    const amount = totalOf(final, measure);
    if (amount.records + amount.bytes > 0)
      lines.push({ text: `${verb} ${describeAmount(amount)}` });
  }
  const mishaps = (["failed", "killed"] as const).flatMap((outcome) => {
    const { length } = tasks.filter(({ logged }) => logged.outcome === outcome);
    return length > 0 ? `${counted(length, "task")} ${outcome}` : [];
  });
  if (mishaps.length > 0)
    lines.push({ text: mishaps.join(", "), tone: "failure" });
  if (attempts.length > 1)
    lines.push({
      text: `Retried: ${attempts.length} attempts`,
      tone: "repeat",
    });
  return {
    stage,
    isStub: false,
    status:
      stage.status === "done"
        ? counted(stage.tasks, "task") + took
        : stage.status,
    operations: operationsOf(trace, stage),
    lines,
    chart: chartOf(trace, stage),
    written: totalOf(final, "written"),
    inputs: [],
  };
}

function operationsOf(trace: LoggedTrace, stage: LoggedStage): Operation[] {
  const cached = new Set(stage.persisted?.map(({ rdd }) => rdd));
  const all = groups(stage.rdds, (rdd) => trace.rdds[rdd].call.id).map(
    ([call, rdds]): Operation => ({
      call,
      name: methodOf(trace.rdds[rdds[0]].call),
      place: placeOf(trace.rdds[rdds[0]].call),
      isCached: rdds.some((rdd) => cached.has(rdd)),
    }),
  );
  if (all.length <= MOST.operations) return all;
  const half = (MOST.operations - 1) / 2;
  const name = `… ${formatCount(all.length - 2 * half)} more`;
  const isCached = all.slice(half, -half).some((each) => each.isCached);
  return [
    ...all.slice(0, half),
    { name, place: "", isCached },
    ...all.slice(-half),
  ];
}

function chartOf(trace: LoggedTrace, stage: LoggedStage): Chart | undefined {
  const tasks = finalTasks(trace, stage.id).sort(
    (a, b) => a.partition - b.partition,
  );
  const [measure, what] =
    CAPTIONS.find(([each]) => totalOf(tasks, each).records > 0) ?? [];
  if (!measure) return undefined;
  const size = Math.ceil(tasks.length / MOST.bars);
  const peaks = groups(tasks, (_, place) => Math.floor(place / size)).map(
    ([, some]) => max(some, (task) => MEASURES[measure](task).records)!,
  );
  const top = max(peaks)!;
  return {
    caption: `${what}, by task`,
    heights: peaks.map((peak) => peak / top),
    isSkewed: skewsIn(trace).some((skew) => skew.stage === stage),
  };
}
