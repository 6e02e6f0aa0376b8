import { create } from "zustand";
import type { Loss } from "../../trace/history";
import { jobShowing, lossBy } from "../../trace/moment";

import { sceneOf, stepAt, type Scene } from "../../views/flow/scene";
import { useRun } from "./run";
import { useSelection } from "./selection";

interface PlayerState {
  /** Undefined when no job ran. */
  job?: number;
  scene?: Scene;
  /** The columns that show every recorded element. */
  expanded: ReadonlySet<string>;
  time: number;
  isPlaying: boolean;
  speed: number;
  /** Whether the next job follows when this one ends. Picking a job turns it off. */
  playsOn: boolean;
}

/** How long a finished job stays on screen before the next begins. */
const LINGER_SECONDS = 2.5;
/** A frame after a long pause, in a hidden tab say, must not skip ahead. */
const LONGEST_FRAME_SECONDS = 0.25;

export const usePlayer = create<PlayerState>(() => ({
  expanded: new Set(),
  time: 0,
  isPlaying: false,
  speed: 1,
  playsOn: true,
}));

const prefersStill = (): boolean =>
  matchMedia("(prefers-reduced-motion: reduce)").matches;
const duration = (): number =>
  usePlayer.getState().scene?.schedule.duration ?? 0;

/** Opens each finished run: playing from its first job, or on its last if it failed or must not move. */
export function followRuns(): void {
  // Someone who asks about a thing wants its job to stay.
  useSelection.subscribe(({ selection }) => {
    if (selection) usePlayer.setState({ playsOn: false });
  });

  useRun.subscribe(({ trace, problem, bookmark }, before) => {
    if (trace === before.trace) return;
    const jobs = trace?.jobs.length ?? 0;
    const atEnd = prefersStill() || problem !== undefined;
    usePlayer.setState({ playsOn: true });
    const loss = trace && bookmark?.kill && lossBy(trace, bookmark.kill);
    if (loss) return showJob(jobShowing(trace, loss), !prefersStill(), loss);
    if (!problem && bookmark?.job !== undefined && bookmark.job < jobs)
      return showJob(bookmark.job, !prefersStill());
    showJob(jobs === 0 ? undefined : atEnd ? jobs - 1 : 0, !atEnd);
  });
}

export function pickJob(job: number | undefined): void {
  usePlayer.setState({ playsOn: false });
  showJob(job, !prefersStill());
}

function showJob(job: number | undefined, animate: boolean, from?: Loss): void {
  const expanded = new Set<string>();
  const scene = build(job, expanded);
  const start = (from && scene?.schedule.events.get(from)) ?? 0;
  usePlayer.setState({
    job,
    scene,
    expanded,

    time: animate ? start : (scene?.schedule.duration ?? 0),
    isPlaying: false,
  });
  if (animate && job !== undefined) play();
}

function build(
  job: number | undefined,
  expanded: ReadonlySet<string>,
): Scene | undefined {
  const { trace } = useRun.getState();
  return trace && job !== undefined
    ? sceneOf(trace, trace.jobs[job], expanded)
    : undefined;
}

export function expandColumn(key: string): void {
  const { job, expanded: before } = usePlayer.getState();
  const expanded = new Set([...before, key]);
  const scene = build(job, expanded);
  usePlayer.setState({
    scene,
    expanded,
    time: scene?.schedule.duration ?? 0,
    isPlaying: false,
  });
}

let frame = 0;

export function play(): void {
  const { time: from } = usePlayer.getState();
  let time = from >= duration() ? 0 : from;
  let last = performance.now();
  const advance = (now: number): void => {
    const { isPlaying, speed, job, playsOn } = usePlayer.getState();
    if (!isPlaying) return;
    time +=
      Math.min(LONGEST_FRAME_SECONDS, Math.max(0, now - last) / 1000) * speed;
    last = now;
    const hasNext =
      playsOn && job! + 1 < (useRun.getState().trace?.jobs.length ?? 0);
    if (hasNext && time >= duration() + LINGER_SECONDS)
      return showJob(job! + 1, true);
    usePlayer.setState({
      time: Math.min(time, duration()),
      isPlaying: hasNext || time < duration(),
    });
    frame = requestAnimationFrame(advance);
  };
  cancelAnimationFrame(frame);
  usePlayer.setState({ time, isPlaying: true });
  frame = requestAnimationFrame(advance);
}

export function pause(): void {
  usePlayer.setState({ isPlaying: false });
}

export function seek(time: number): void {
  usePlayer.setState({
    time: Math.min(Math.max(time, 0), duration()),
    isPlaying: false,
  });
}

export function stepForward(): void {
  const { scene, time } = usePlayer.getState();
  seek(scene?.steps.find((step) => step.start > time)?.start ?? duration());
}

export function stepBack(): void {
  const { scene, time } = usePlayer.getState();
  seek(scene?.steps.findLast((step) => step.start < time)?.start ?? 0);
}

export function useStepIndex(): number {
  return usePlayer(({ scene, time }) => (scene ? stepAt(scene, time) : 0));
}
