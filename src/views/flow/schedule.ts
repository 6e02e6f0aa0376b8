import { group, rollup } from "d3-array";
import type { ClusterEvent } from "../../trace/cluster-events";
import type { TaskRecord, Trace } from "../../trace/trace";
import { episodesOf, type Delivery, type Episode } from "./episodes";
import {
  allBoxes,
  shufflesOf,
  type Box,
  type Chip,
  type Flow,
  type Ribbon,
  type Source,
} from "./model";
import { TaskScript } from "./task-script";

/**
 * When each thing in a flow happens, in seconds of playing time. The order is the run's own:
 * episode after episode, each executor's tasks in turn, and a task's elements as it made them.
 * Tasks end in the trace's order, so every time is a moment of the record.
 * The durations are not the run's: they are chosen to be easy to follow.
 */
export interface Schedule {
  duration: number;
  episodes: (Episode & Span)[];
  /** The times when each stage is at work. */
  stages: Map<number, Span[]>;
  /** Every task of the job, in the trace's order. */
  tasks: Map<TaskRecord, Span>;
  /** Every event of the job, in the trace's order. */
  events: Map<ClusterEvent, number>;
  deliveries: (Delivery & Span)[];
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
  shortestJob: 0.7,
  shortestRun: 3.2,
  longestRun: 10,
  /** For all of an executor's tasks that have no box of their own. */
  foldedTasks: 1.5,
  /** For a run of a stage that is too far back to be drawn. */
  undrawnRun: 0.02,
  /** Room to pause between the ends of two tasks. */
  betweenEnds: 0.12,
  barrier: 0.45,
  loss: 4,
  failure: 3.5,
  broadcast: 3,
  delivery: 3.2,
  /** A broadcast's way to an executor, or a task's to the driver. */
  trip: 1.1,
};

const SLOWEST_PACE = 2.5;

export function scheduleFlow(trace: Trace, flow: Flow): Schedule {
  const scheduler = new Scheduler(flow);
  for (const episode of episodesOf(trace, flow.extent)) scheduler.add(episode);
  return scheduler.finish(trace);
}

/** When the broadcasts of an episode are on their way. */
export const sendingSpan = ({ start }: Span): Span => ({
  start: start + SECONDS.lead,
  end: start + SECONDS.lead + SECONDS.trip,
});

class Scheduler {
  private readonly schedule: Schedule = {
    duration: 0,
    episodes: [],
    stages: new Map(),
    tasks: new Map(),
    events: new Map(),
    deliveries: [],
    chips: new Map(),
    ribbons: new Map(),
    flights: [],
  };
  private readonly cues = new Map<ClusterEvent, number>();
  private readonly drawn: Set<number>;
  private readonly boxes: Map<TaskRecord | undefined, Box[]>;
  private readonly ribbons: Map<TaskRecord, Ribbon[]>;

  constructor(private readonly flow: Flow) {
    const stages = flow.stages.filter(({ filesOnly }) => !filesOnly);
    this.drawn = new Set(stages.map(({ record }) => record.id));
    this.boxes = group(
      stages.flatMap((stage) => stage.columns).flatMap(allBoxes),
      (box) => box.task,
    );
    this.ribbons = group(
      stages.flatMap(shufflesOf).flatMap((edge) => edge.ribbons),
      (ribbon) => ribbon.task,
    );
  }

  add(episode: Episode): void {
    const { schedule } = this;
    const start = schedule.duration;
    if (episode.kind === "run") {
      const { stage } = episode.tasks[0];
      const isDrawn = this.drawn.has(stage);
      const span = this.run(
        episode.tasks,
        start + (isDrawn ? SECONDS.lead : 0),
      );
      schedule.stages.set(stage, [...(schedule.stages.get(stage) ?? []), span]);
      schedule.episodes.push({ ...episode, ...span });
      schedule.duration = span.end + (isDrawn ? SECONDS.barrier : 0);
      return;
    }
    const span = { start, end: start + SECONDS[episode.kind] };
    if (episode.kind === "loss") this.cues.set(episode.event, start);
    if (episode.kind === "broadcast") {
      for (const event of episode.events)
        this.cues.set(event, sendingSpan(span).end);
    }
    if (episode.kind === "delivery") this.deliver(episode.deliveries, start);
    schedule.episodes.push({ ...episode, ...span });
    schedule.duration = span.end;
  }

  finish({ tasks, events }: Trace): Schedule {
    const { schedule } = this;
    const { start, end } = this.flow.extent;
    let time = 0;
    for (const event of events.slice(start.events, end.events)) {
      const cause = schedule.tasks.get(tasks[event.afterTasks - 1]);
      time = Math.max(time, this.cues.get(event) ?? cause?.end ?? 0);
      schedule.events.set(event, time);
    }
    schedule.duration = Math.max(schedule.duration, SECONDS.shortestJob);
    return schedule;
  }

  private deliver(deliveries: Delivery[], from: number): void {
    const stagger = (SECONDS.delivery - SECONDS.trip) / deliveries.length;
    deliveries.forEach((delivery, turn) => {
      const start = from + turn * stagger;
      this.schedule.deliveries.push({
        ...delivery,
        start,
        end: start + SECONDS.trip,
      });
    });
  }

  private run(tasks: TaskRecord[], start: number): Span {
    const { schedule, boxes } = this;
    const folded = rollup(
      tasks.filter((task) => !boxes.has(task)),
      (own) => own.length,
      (task) => task.executor,
    );
    const freeAt = new Map<number, number>();
    let length = 0;
    const turns = tasks.map((task) => {
      const script = new TaskScript(
        boxes.get(task) ?? [],
        this.ribbons.get(task) ?? [],
      );
      const offset = freeAt.get(task.executor) ?? 0;
      const seconds = boxes.has(task)
        ? script.length
        : SECONDS.foldedTasks / Math.max(folded.get(task.executor)!, 3);
      const gap = Math.min(SECONDS.betweenEnds, seconds / freeAt.size);
      length = Math.max(offset + seconds, length + gap);
      freeAt.set(task.executor, length);
      return { task, script, offset, end: length };
    });

    // A short run is slowed, so that there is time to read about it.
    const slowed = Math.min(
      SLOWEST_PACE,
      Math.max(1, SECONDS.shortestRun / length),
    );
    const longest = this.drawn.has(tasks[0].stage)
      ? SECONDS.longestRun
      : SECONDS.undrawnRun;
    const pace = Math.min(slowed, longest / length);
    for (const { task, script, offset, end } of turns) {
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
}
