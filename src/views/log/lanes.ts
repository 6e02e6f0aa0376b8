import { group, ticks } from "d3-array";
import type { LoggedJob, LoggedTask, LoggedTrace } from "../../trace/logged";
import { endOf, tasksOf } from "../../trace/logged-stages";
import { formatDuration, isRetry } from "./wording";

/** A stretch of real time, and the tasks to draw in it. */
export interface Span {
  start: number;
  end: number;
  tasks: LoggedTask[];
}

/** An executor's tasks. Those that ran at once are in different rows, and each row is in order. */
export interface Lane {
  executor: number;
  rows: LoggedTask[][];
}

export type Tone =
  "even" | "odd" | "repeat" | "failed" | "killed" | "unfinished";

/** One task, or several of one tone that are too thin to tell apart. */
export interface Bar {
  x: number;
  width: number;
  tone: Tone;
  task?: LoggedTask;
}

/** An executor with more cores than this shares rows. */
const MOST_ROWS = 16;
const THINNEST = 2;
const TICK_SPACING = 110;

export function wholeSpan({ log, tasks }: LoggedTrace): Span {
  return { start: 0, end: Math.max(1, log.duration), tasks };
}

/** A killed task may outlast its job, and a shared stage's may come before it. */
export function spanOfJob(
  trace: LoggedTrace,
  { stages, logged }: LoggedJob,
): Span {
  const notRun = new Set(logged.notRun);
  const tasks = stages.flatMap((id) =>
    notRun.has(id) ? [] : tasksOf(trace, id),
  );
  let [start, end] = [logged.start, logged.end ?? trace.log.duration];
  for (const task of tasks)
    [start, end] = [
      Math.min(start, task.logged.start),
      Math.max(end, endOf(task)),
    ];
  return { start, end: Math.max(end, start + 1), tasks };
}

/** A lane for each executor that was there, or ran a task, during the span. */
export function lanesOf(
  { log }: LoggedTrace,
  { start, end, tasks }: Span,
): Lane[] {
  const own = group(tasks, ({ executor }) => executor);
  const byName = new Intl.Collator("en", { numeric: true }).compare;
  return log.executors
    .map((facts, index) => ({ ...facts, executor: index + 1 }))
    .filter(
      ({ executor, added = Infinity, removed = Infinity }) =>
        own.has(executor) || (added <= end && removed >= start),
    )
    .sort((a, b) => byName(a.name, b.name))
    .map(({ executor, cores }) => ({
      executor,
      rows: inRows(
        own.get(executor) ?? [],
        Math.min(cores || MOST_ROWS, MOST_ROWS),
      ),
    }));
}

/** The driver stamps a task's end after it has given the core to the next, so tasks overlap a little. */
function inRows(tasks: LoggedTask[], most: number): LoggedTask[][] {
  const rows: LoggedTask[][] = [[]];
  const ends = [-Infinity];
  for (const task of tasks.toSorted(
    (a, b) => a.logged.start - b.logged.start,
  )) {
    let row = ends.findIndex((end) => end <= task.logged.start);
    if (row < 0)
      row =
        rows.length < most
          ? rows.push([]) - 1
          : ends.indexOf(Math.min(...ends));
    rows[row].push(task);
    ends[row] = endOf(task);
  }
  return rows;
}

function toneOf(task: LoggedTask): Tone {
  if (task.logged.outcome !== "done") return task.logged.outcome;
  return isRetry(task) ? "repeat" : task.stage % 2 ? "odd" : "even";
}

export const placeIn = ({ start, end }: Span, time: number): number =>
  (time - start) / (end - start);

/** Where the next task of a row covers only its tail, so that the two do not look like one. */
function visibleEnd(task: LoggedTask, next?: LoggedTask): number {
  const end = endOf(task);
  return next && endOf(next) >= end ? Math.min(end, next.logged.start) : end;
}

/** A row at `width` pixels. However many tasks it has, it has at most a few bars for each pixel. */
export function barsOf(row: LoggedTask[], span: Span, width: number): Bar[] {
  const bars: Bar[] = [];
  const latest = new Map<Tone, Bar>();
  for (const [place, task] of row.entries()) {
    const x = Math.min(
      placeIn(span, task.logged.start) * width,
      width - THINNEST,
    );
    const length = placeIn(span, visibleEnd(task, row[place + 1])) * width - x;
    const tone = toneOf(task);
    const last = latest.get(tone);
    if (last && length < THINNEST && x < last.x + last.width) {
      if (x + length > last.x + last.width) last.width = x + length - last.x;
      last.task = undefined;
      continue;
    }
    const bar = { x, width: Math.max(length, THINNEST), tone, task };
    latest.set(tone, bar);
    bars.push(bar);
  }
  return bars;
}

/** The task of a row that ran at a time, or the nearest within `slack`. */
export function taskAt(
  row: LoggedTask[],
  time: number,
  slack: number,
): LoggedTask | undefined {
  const distance = (task: LoggedTask) =>
    Math.max(0, task.logged.start - time, time - endOf(task));
  let nearest: LoggedTask | undefined;
  for (const task of row)
    if (distance(task) <= (nearest ? distance(nearest) : slack)) nearest = task;
  return nearest;
}

/** Round times from the span's start, about one for each `TICK_SPACING` pixels. */
export function ticksOf(
  { start, end }: Span,
  width: number,
): { x: number; label: string }[] {
  const length = end - start;
  const unit = [3_600_000, 60_000].find((each) => length > 5 * each) ?? 1;
  return ticks(0, length / unit, Math.max(1, width / TICK_SPACING))
    .map((tick) => tick * unit)
    .filter(Number.isInteger)
    .map((time) => ({
      x: (time / length) * width,
      label: time ? formatDuration(time) : "0",
    }));
}
