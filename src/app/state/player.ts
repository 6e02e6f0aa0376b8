import { create } from "zustand";
import type { Loss } from "../../trace/history";
import { jobShowing, lossBy } from "../../trace/moment";
import { sceneOf, stepAt, type Scene } from "../../views/flow/scene";
import { INSTANT, type Grain } from "../../views/flow/schedule";
import { sameStop, type Playhead } from "../../views/flow/stops";
import { frameLoop } from "./frame-loop";
import { useRun } from "./run";
import { useSelection } from "./selection";
import { useView } from "./view";

interface PlayerState {
  /** Undefined when no job ran. */
  job?: number;
  scene?: Scene;
  /** The columns that show every recorded element. */
  expanded: ReadonlySet<string>;
  grain: Grain;
  time: number;
  isPlaying: boolean;
  /** The stop that a step is on its way to. */
  heading?: number;
  speed: number;
  /** Whether the next job follows when this one ends. Picking a job turns it off. */
  playsOn: boolean;
  /** Counts the pictures that start afresh, without the last one's zoom. */
  take: number;
}

/** How long a finished job stays on screen before the next begins. */
const LINGER_SECONDS = 2.5;

/** Most runs end within this. Leaving the last picture up for them saves a blank frame, and its cost. */
const HOLD_MS = 200;
const MOST_CHIPS_HELD = 250;

export const usePlayer = create<PlayerState>(() => ({
  expanded: new Set(),
  grain: "stage",
  time: 0,
  isPlaying: false,
  speed: 1,
  playsOn: true,
  take: 0,
}));

const STILL = { isPlaying: false, heading: undefined };

export const prefersStill = (): boolean =>
  matchMedia("(prefers-reduced-motion: reduce)").matches;
const duration = (): number =>
  usePlayer.getState().scene?.schedule.duration ?? 0;

/** Opens each finished run: playing from its first job, or on its last if it failed or must not move. */
export function followRuns(): void {
  // Someone who asks about a thing wants its job to stay.
  useSelection.subscribe(({ selection }) => {
    if (selection) usePlayer.setState({ playsOn: false });
  });

  let hold: ReturnType<typeof setTimeout> | undefined;
  useRun.subscribe(({ state, trace, problem, bookmark }, before) => {
    const endsHold = hold !== undefined && state !== "running";
    if (trace === before.trace && !endsHold) return;
    clearTimeout(hold);
    hold = undefined;
    if (!trace && state === "running" && isWorthHolding()) {
      hold = setTimeout(() => showJob(undefined, false), HOLD_MS);
      return pause();
    }
    if (!before.trace) usePlayer.setState(({ take }) => ({ take: take + 1 }));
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

/** A large picture goes at once, since removing it and drawing the next would make one long task. */
function isWorthHolding(): boolean {
  const { scene } = usePlayer.getState();
  return (
    useView.getState().view === "Data flow" &&
    scene !== undefined &&
    scene.schedule.chips.size <= MOST_CHIPS_HELD
  );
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
    ...STILL,
  });
  if (animate && job !== undefined) play();
}

function build(
  job: number | undefined,
  expanded: ReadonlySet<string>,
): Scene | undefined {
  const { trace } = useRun.getState();
  return trace && job !== undefined
    ? sceneOf(trace, trace.jobs[job], expanded, usePlayer.getState().grain)
    : undefined;
}

/** Goes to a place and rests there. A time past the job's end is its end. */
export function moveTo({ job, grain, time }: Playhead): void {
  usePlayer.setState({ grain });
  showJob(job, false);
  seek(time);
}

/** Keeps to the same point of the run, and keeps playing if it was. */
export function chooseGrain(grain: Grain): void {
  const before = usePlayer.getState();
  if (grain === before.grain) return;
  usePlayer.setState({ grain });
  const scene = build(before.job, before.expanded);
  if (!scene || !before.scene) return;
  const time = sameStop(before.scene, before.heading ?? before.time, scene);
  usePlayer.setState({ scene, time, ...STILL });
  if (before.isPlaying && time < duration()) play();
}

export function expandColumns(keys: string[]): void {
  const { job, expanded: before } = usePlayer.getState();
  const expanded = new Set([...before, ...keys]);
  const scene = build(job, expanded);
  usePlayer.setState({
    scene,
    expanded,
    time: scene?.schedule.duration ?? 0,
    ...STILL,
  });
}

export const onEachFrame = frameLoop();

function play(): void {
  const { time: from, scene } = usePlayer.getState();
  // An ordinary job's opening sentence has no time of its own, and would only flicker.
  let time = Math.max(from >= duration() ? 0 : from, scene ? INSTANT : 0);
  usePlayer.setState({ time, isPlaying: true, heading: undefined });
  onEachFrame((seconds) => {
    const { isPlaying, speed, job, playsOn } = usePlayer.getState();
    if (!isPlaying) return false;
    time += seconds * speed;
    const hasNext =
      playsOn && job! + 1 < (useRun.getState().trace?.jobs.length ?? 0);
    if (hasNext && time >= duration() + LINGER_SECONDS) {
      showJob(job! + 1, true);
      return false;
    }
    usePlayer.setState({
      time: Math.min(time, duration()),
      isPlaying: hasNext || time < duration(),
    });
    return true;
  });
}

export function pause(): void {
  usePlayer.setState(STILL);
}

export function playOrPause(): void {
  if (usePlayer.getState().isPlaying) pause();
  else play();
}

export function seek(time: number): void {
  usePlayer.setState({
    time: Math.min(Math.max(time, 0), duration()),
    ...STILL,
  });
}

export function useStepIndex(): number {
  return usePlayer(({ scene, time }) => (scene ? stepAt(scene, time) : 0));
}
