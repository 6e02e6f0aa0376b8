import { group, rollup } from "d3-array";
import type { ClusterEvent } from "../../trace/cluster-events";
import type { TaskRecord, Trace } from "../../trace/trace";
import { isSurprise } from "../reasons/why-job";
import { ElementScript } from "./element-script";
import { episodesOf, type Delivery, type Episode } from "./episodes";
import {
  allBoxes,
  shufflesOf,
  type Box,
  type Flow,
  type Ribbon,
} from "./model";
import {
  DELIVERED_ONE_BY_ONE,
  INSTANT,
  type Grain,
  type Schedule,
  type Span,
  type Turn,
} from "./schedule";
import { TaskScript, type Script } from "./task-script";

const SECONDS = {
  lead: 0.25,
  /** To read why a job ran that the program did not ask for. */
  surprise: 3.5,
  closing: 0.4,
  skip: 3.2,
  betweenTurns: 0.2,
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
  betweenDeliveries: 0.45,
  /** For the deliveries that are shown together to set off. */
  longestDelivering: 2.1,
  /** To take in what a delivery changed. */
  afterDelivery: 0.6,
  /** A broadcast's way to an executor, or a task's to the driver. */
  trip: 1.1,
};

const SLOWEST_PACE = 2.5;
const SLOWEST_TURN = 1.3;

export function scheduleFlow(trace: Trace, flow: Flow, grain: Grain): Schedule {
  const begins = isSurprise(trace, flow.job.id) ? SECONDS.surprise : INSTANT;
  const scheduler = new Scheduler(flow, grain, begins);
  for (const episode of episodesOf(trace, flow)) scheduler.add(episode);
  return scheduler.finish(trace);
}

/** When the broadcasts of an episode are on their way. */
export const sendingSpan = ({ start }: Span): Span => ({
  start: start + SECONDS.lead,
  end: start + SECONDS.lead + SECONDS.trip,
});

class Scheduler {
  private readonly schedule: Schedule;
  private readonly cues = new Map<ClusterEvent, number>();
  private readonly drawn: Set<number>;
  private readonly boxes: Map<TaskRecord | undefined, Box[]>;
  private readonly ribbons: Map<TaskRecord, Ribbon[]>;

  constructor(
    private readonly flow: Flow,
    grain: Grain,
    begins: number,
  ) {
    this.schedule = {
      grain,
      begins,
      ends: begins,
      duration: begins,
      episodes: [],
      stages: new Map(),
      tasks: new Map(),
      events: new Map(),
      deliveries: [],
      chips: new Map(),
      ribbons: new Map(),
      flights: [],
      turns: [],
    };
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
      const from = start + (isDrawn ? SECONDS.lead : 0);
      const span =
        isDrawn && schedule.grain !== "stage"
          ? this.takeTurns(episode.tasks, from)
          : this.run(episode.tasks, from);
      schedule.stages.set(stage, [...(schedule.stages.get(stage) ?? []), span]);
      schedule.episodes.push({ ...episode, ...span });
      schedule.duration = span.end + (isDrawn ? SECONDS.barrier : 0);
      return;
    }
    const end =
      episode.kind === "delivery"
        ? this.deliver(episode.deliveries, start)
        : start + SECONDS[episode.kind];
    const span = { start, end };
    if (episode.kind === "loss") this.cues.set(episode.event, start);
    if (episode.kind === "broadcast") {
      for (const event of episode.events)
        this.cues.set(event, sendingSpan(span).end);
    }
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
    schedule.ends = schedule.duration;
    schedule.duration += SECONDS.closing;
    return schedule;
  }

  /** Returns when it is over. */
  private deliver(deliveries: Delivery[], from: number): number {
    const alone = this.schedule.grain === "stage" ? 0 : DELIVERED_ONE_BY_ONE;
    const stagger = Math.min(
      SECONDS.betweenDeliveries,
      SECONDS.longestDelivering / Math.max(1, deliveries.length - alone),
    );
    const length = SECONDS.trip + SECONDS.afterDelivery;
    let start = from;
    deliveries.forEach((delivery, turn) => {
      if (turn > 0) start += turn <= alone ? length : stagger;
      const end = start + SECONDS.trip;
      this.schedule.deliveries.push({ ...delivery, start, end });
    });
    return start + length;
  }

  private takeTurns(tasks: TaskRecord[], start: number): Span {
    const { schedule, boxes } = this;
    const batches: TaskRecord[][] = [];
    for (const task of tasks) {
      const last = batches.at(-1);
      if (last && !boxes.has(task) && !boxes.has(last[0])) last.push(task);
      else batches.push([task]);
    }
    let end = start;
    for (const batch of batches) {
      const [task] = batch;
      const from = batch === batches[0] ? start : end + SECONDS.betweenTurns;
      let moves: Turn["moves"] = [];
      if (schedule.grain === "element" && boxes.has(task)) {
        const script = new ElementScript(
          boxes.get(task)!,
          this.ribbons.get(task) ?? [],
        );
        const at = (time: number) => from + Math.min(time, script.length);
        end = this.place(task, script, at).end;
        moves = script.moves.map((move) => ({ ...move, ...moved(move, at) }));
      } else end = this.run(batch, from).end;
      schedule.turns.push({ tasks: batch, start: from, end, moves });
    }
    return { start, end };
  }

  /** Tasks side by side, as far as their executors differ. */
  private run(tasks: TaskRecord[], start: number): Span {
    const { boxes } = this;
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
      this.schedule.grain === "stage" ? SLOWEST_PACE : SLOWEST_TURN,
      Math.max(1, SECONDS.shortestRun / length),
    );
    const longest = this.drawn.has(tasks[0].stage)
      ? SECONDS.longestRun
      : SECONDS.undrawnRun;
    const pace = Math.min(slowed, longest / length);
    for (const { task, script, offset, end } of turns) {
      const at = (time: number) => start + Math.min(offset + time, end) * pace;
      this.place(task, script, at);
    }
    return { start, end: start + length * pace };
  }

  /** `at` turns the script's times into the schedule's. */
  private place(task: TaskRecord, script: Script, at: Clock): Span {
    const { schedule } = this;
    const whole = moved({ start: 0, end: Infinity }, at);
    schedule.tasks.set(task, whole);
    for (const [chip, span] of script.chips)
      schedule.chips.set(chip, moved(span, at));
    for (const [ribbon, span] of script.ribbons)
      schedule.ribbons.set(ribbon, moved(span, at));
    for (const flight of script.flights)
      schedule.flights.push({
        ...flight,
        ...moved(flight, at),
        until: at(flight.until),
      });
    return whole;
  }
}

type Clock = (time: number) => number;

function moved({ start, end }: Span, at: Clock): Span {
  return { start: at(start), end: at(end) };
}
