import { group, max, min } from "d3-array";
import type { TaskRecord } from "../../trace/trace";
import {
  allBoxes,
  chipsOf,
  shufflesOf,
  type Box,
  type Chip,
  type Flow,
  type Ribbon,
  type Source,
  type StageNode,
} from "./model";

/**
 * When each thing in a flow happens, in seconds of playing time. The order is the run's own:
 * stage after stage, each executor's tasks in turn, and a task's elements as it made them.
 * The durations are not: they are chosen to be easy to follow.
 */
export interface Schedule {
  duration: number;
  stages: Map<number, Span>;
  tasks: Map<TaskRecord, Span>;
  /** When each chip starts to form, and when it is there. Chips of earlier jobs are not listed. */
  chips: Map<Chip, Span>;
  /** When each ribbon is in use. */
  ribbons: Map<Ribbon, Span>;
  flights: Flight[];
}

export interface Span {
  start: number;
  end: number;
}

/** An element on its way. It waits where it lands until `until`, for others that merge with it. */
export interface Flight extends Span {
  source: Source;
  /** Absent for a shuffled record whose outcome is not drawn. */
  target?: Chip;
  until: number;
}

const SECONDS = {
  lead: 0.25,
  appear: 0.22,
  hop: 0.42,
  merge: 0.7,
  betweenHops: 0.07,
  crossing: 1.8,
  betweenCrossings: 0.3,
  shortestTask: 0.7,
  longestFetch: 3.2,
  shortestStage: 3.2,
  longestStage: 10,
  /** For all of an executor's tasks that have no box of their own. */
  foldedTasks: 1.5,
  barrier: 0.45,
};

const SLOWEST_PACE = 2.5;

export function scheduleFlow(flow: Flow): Schedule {
  const schedule: Schedule = {
    duration: 0,
    stages: new Map(),
    tasks: new Map(),
    chips: new Map(),
    ribbons: new Map(),
    flights: [],
  };
  const ran = flow.stages.filter(
    (stage) => !stage.filesOnly && stage.tasks.length > 0,
  );
  for (const stage of ran.sort((a, b) => a.record.id - b.record.id)) {
    const span = scheduleStage(
      stage,
      schedule.duration + SECONDS.lead,
      schedule,
    );
    schedule.stages.set(stage.record.id, span);
    schedule.duration = span.end + SECONDS.barrier;
  }
  schedule.duration = Math.max(schedule.duration, SECONDS.shortestTask);
  return schedule;
}

function scheduleStage(
  stage: StageNode,
  start: number,
  schedule: Schedule,
): Span {
  const boxes = group(stage.columns.flatMap(allBoxes), (box) => box.task);
  const ribbons = group(
    shufflesOf(stage).flatMap((edge) => edge.ribbons),
    (ribbon) => ribbon.task,
  );
  const lanes = [...group(stage.tasks, (task) => task.executor).values()].map(
    (tasks) => {
      const folded = tasks.filter((task) => !boxes.has(task)).length;
      let time = 0;
      return tasks.map((task) => {
        const script = new TaskScript(
          boxes.get(task) ?? [],
          ribbons.get(task) ?? [],
        );
        const offset = time;
        time += boxes.has(task)
          ? script.length
          : SECONDS.foldedTasks / Math.max(folded, 3);
        return { task, script, offset, end: time };
      });
    },
  );

  const length = max(lanes, (lane) => lane.at(-1)!.end)!;
  // A short stage is slowed, so that there is time to read about it.
  const slowed = Math.min(
    SLOWEST_PACE,
    Math.max(1, SECONDS.shortestStage / length),
  );
  const pace = Math.min(slowed, SECONDS.longestStage / length);
  for (const { task, script, offset, end } of lanes.flat()) {
    const at = (time: number) => start + Math.min(offset + time, end) * pace;
    const moved = (span: Span): Span => ({
      start: at(span.start),
      end: at(span.end),
    });
    schedule.tasks.set(task, moved({ start: 0, end: Infinity }));
    for (const [chip, span] of script.chips)
      schedule.chips.set(chip, moved(span));
    for (const [ribbon, span] of script.ribbons)
      schedule.ribbons.set(ribbon, moved(span));
    for (const flight of script.flights)
      schedule.flights.push({
        ...flight,
        ...moved(flight),
        until: at(flight.until),
      });
  }
  return { start, end: start + length * pace };
}

/** One task's movements, timed from its own start. */
class TaskScript {
  readonly chips = new Map<Chip, Span>();
  readonly ribbons = new Map<Ribbon, Span>();
  readonly flights: Flight[] = [];
  readonly length: number;
  private now = 0;

  constructor(boxes: Box[], ribbons: Ribbon[]) {
    const unfetched = group(ribbons, (ribbon) => ribbon.to);
    const fetchInto = (box: Box) => {
      if (unfetched.has(box)) this.fetch(box, unfetched.get(box)!);
      unfetched.delete(box);
    };
    for (const chip of boxes
      .flatMap(chipsOf)
      .sort((a, b) => a.element.id - b.element.id)) {
      fetchInto(chip.box);
      if (!this.chips.has(chip)) this.make(chip);
    }
    for (const box of unfetched.keys()) fetchInto(box);
    const lastEnd =
      max(
        [...this.chips.values(), ...this.ribbons.values()],
        (span) => span.end,
      ) ?? 0;
    this.length = Math.max(SECONDS.shortestTask, lastEnd + SECONDS.lead);
  }

  private arrival(sources: Source[]): number {
    return max(sources, ({ chip }) => this.chips.get(chip)?.end) ?? 0;
  }

  private make(chip: Chip): void {
    const { sources } = chip;
    const start = Math.max(this.now, this.arrival(sources));
    const seconds =
      sources.length === 0
        ? SECONDS.appear
        : sources.length > 1
          ? SECONDS.merge
          : SECONDS.hop;
    const end = start + seconds;
    this.chips.set(chip, { start, end });
    for (const source of sources)
      this.flights.push({ source, target: chip, start, end, until: end });
    this.now = start + SECONDS.betweenHops * (sources.length === 1 ? 1 : 2);
  }

  /** A box's blocks are fetched together. Each record flies once, to the first chip it went into. */
  private fetch(box: Box, ribbons: Ribbon[]): void {
    const targets = chipsOf(box).filter((chip) => chip.sources.length > 0);
    const journeys = new Map<Chip, Pick<Flight, "source" | "target">>();
    for (const target of targets) {
      for (const source of target.sources) {
        if (!journeys.has(source.chip))
          journeys.set(source.chip, { source, target });
      }
    }
    for (const ribbon of ribbons) {
      // A group that stands for several blocks does not say which of its chips took this ribbon.
      const read = ribbon.from.label === "…" ? [] : ribbon.from.chips;
      for (const chip of read.filter(
        ({ element }) => element.index < ribbon.records,
      )) {
        if (!journeys.has(chip))
          journeys.set(chip, { source: { chip, ribbon } });
      }
    }

    const all = [...journeys.values()];
    const start = Math.max(
      this.now,
      this.arrival(all.map(({ source }) => source)),
    );
    const stagger = Math.min(
      SECONDS.betweenCrossings,
      (SECONDS.longestFetch - SECONDS.crossing) / all.length,
    );
    const flights = all.map((journey, index): Flight => {
      const end = start + index * stagger + SECONDS.crossing;
      return { ...journey, start: end - SECONDS.crossing, end, until: end };
    });
    for (const target of targets) {
      const feeding = flights.filter(({ source }) =>
        target.sources.some(({ chip }) => chip === source.chip),
      );
      const end = max(feeding, (flight) => flight.end)!;
      this.chips.set(target, {
        start: min(feeding, (flight) => flight.start)!,
        end,
      });
      for (const flight of feeding)
        if (flight.target === target) flight.until = end;
    }
    this.flights.push(...flights);
    this.now = flights.at(-1)?.end ?? start + SECONDS.crossing;
    for (const ribbon of ribbons)
      this.ribbons.set(ribbon, { start, end: this.now });
  }
}
