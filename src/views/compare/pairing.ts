import { range } from "d3-array";
import type { Trace } from "../../trace/trace";
import { sceneOf, type Scene } from "../flow/scene";
import { counted, methodOf } from "../wording";

/**
 * Two runs on one timeline. Their jobs are paired by id, and each pair has a *slot* of length 1, so
 * the *position* 2.5 is half way through job 2. Paired jobs start and end together: the durations
 * of an animation say nothing about speed, and one that ended first would seem to have won.
 */
export class Pairing {
  readonly slots: number;
  private readonly scenes = new Map<string, Scene | undefined>();

  constructor(readonly traces: (Trace | undefined)[]) {
    this.slots = Math.max(...traces.map((trace) => trace?.jobs.length ?? 0));
  }

  slotAt(position: number): number {
    return Math.max(0, Math.min(Math.floor(position), this.slots - 1));
  }

  /** The job that a run shows: the slot's, or its last if it has no more. */
  jobAt(run: number, position: number): number | undefined {
    const jobs = this.traces[run]?.jobs.length ?? 0;
    return jobs === 0 ? undefined : Math.min(this.slotAt(position), jobs - 1);
  }

  /** Made when it is first needed, since a program can have thousands of jobs. */
  scene(run: number, job: number | undefined): Scene | undefined {
    const trace = this.traces[run];
    const record = job === undefined ? undefined : trace?.jobs.at(job);
    const key = `${run} ${job}`;
    if (record && !this.scenes.has(key))
      this.scenes.set(key, sceneOf(trace!, record));
    return this.scenes.get(key);
  }

  /** The time in the scene of `jobAt`. */
  timeAt(run: number, position: number): number {
    const job = this.jobAt(run, position);
    const duration = this.scene(run, job)?.schedule.duration ?? 0;
    const share = (position - (job ?? 0)) / PLAYED;
    return share >= 1 - NUDGE ? duration : share * duration;
  }

  /** The position after some seconds of playing, at the pace of the slot's longer job. */
  advance(position: number, seconds: number): number {
    const slot = this.slotAt(position);
    const longest = Math.max(
      SHORTEST_SECONDS,
      ...this.scenesOf(slot).map(({ schedule }) => schedule.duration),
    );
    return Math.min(this.slots, position + (seconds * PLAYED) / longest);
  }

  /** Where the next step of either run starts, in one direction. */
  step(position: number, direction: 1 | -1): number {
    const slot = this.slotAt(position);
    const starts = [slot, slot + direction]
      .filter((each) => each >= 0 && each < this.slots)
      .flatMap((each) => [
        each,
        ...this.scenesOf(each).flatMap(({ steps, schedule }) =>
          steps.map(
            ({ start }) =>
              each + (start && (PLAYED * start) / schedule.duration + NUDGE),
          ),
        ),
      ])
      .filter((start) => (start - position) * direction > NUDGE / 2);
    return direction > 0
      ? Math.min(this.slots, ...starts)
      : Math.max(0, ...starts);
  }

  /** A run's lane: its stages or, when there are many, its jobs or one bar for them all. */
  stretches(run: number): Stretch[] {
    const jobs = this.traces[run]?.jobs ?? [];
    if (jobs.length === 0) return [];
    if (this.slots > MOST_WITH_JOBS) {
      const label = counted(jobs.length, "job");
      return [{ start: 0, end: jobs.length, labels: [label, label, ""] }];
    }
    if (this.slots > MOST_WITH_STAGES)
      return jobs.map(({ id, call }) => ({
        start: id,
        end: id + 1,
        labels: [`job ${id} · ${methodOf(call)}`, `job ${id}`, `${id}`],
      }));
    return range(jobs.length).flatMap((job) => {
      const { duration = 1, episodes = [] } =
        this.scene(run, job)?.schedule ?? {};
      const at = (time: number) => job + (PLAYED * time) / duration;
      return episodes.flatMap((episode): Stretch[] => {
        if (episode.kind !== "run") return [];
        const { stage } = episode.tasks[0];
        const tasks = counted(episode.tasks.length, "task");
        const name = `stage ${stage}`;
        return [
          {
            start: at(episode.start),
            end: at(episode.end),
            labels: [`${name} · ${tasks}`, name, ""],
          },
        ];
      });
    });
  }

  private scenesOf(slot: number): Scene[] {
    return this.traces.flatMap((_, run) => this.scene(run, slot) ?? []);
  }
}

export interface Stretch {
  start: number;
  end: number;
  /** From the longest to the shortest. */
  labels: [string, string, string];
}

/** For the rest of a slot, the finished jobs stay in view. */
const PLAYED = 0.92;
const SHORTEST_SECONDS = 1;
/** Keeps rounding from leaving a position just before the step that it stands for. */
const NUDGE = 1e-9;
const MOST_WITH_STAGES = 6;
const MOST_WITH_JOBS = 60;
