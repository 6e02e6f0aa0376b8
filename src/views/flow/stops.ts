import { bisectLeft, bisectRight } from "d3-array";
import { stepAt, type Scene } from "./scene";
import { INSTANT, type Grain } from "./schedule";

/** A place in a run's animation. With the program and its settings, it fixes all that is shown. */
export interface Playhead {
  job: number;
  grain: Grain;
  /** In seconds of that job's schedule at that grain. */
  time: number;
}

const known = new WeakMap<Scene, number[]>();

/** Where stepping rests: the job's start, then the end of each step, with its sentence still up. */
export function stopsOf(scene: Scene): number[] {
  const { steps, schedule } = scene;
  if (!known.has(scene)) {
    const ends = steps
      .slice(1, -1)
      .flatMap(({ runsOn }, index) =>
        runsOn ? [] : steps[index + 2].start - INSTANT,
      );
    known.set(scene, [0, ...ends, schedule.duration]);
  }
  return known.get(scene)!;
}

/** The place among the stops of the one that ends the step in progress. */
export function stopAt(scene: Scene, time: number): number {
  const { start } = scene.steps[stepAt(scene, time)];
  return bisectLeft(stopsOf(scene), start);
}

/** Undefined at the job's end. */
export function stopAfter(scene: Scene, time: number): number | undefined {
  return stopsOf(scene).at(bisectRight(stopsOf(scene), time));
}

/** Undefined at the job's start. */
export function stopBefore(scene: Scene, time: number): number | undefined {
  return stopsOf(scene).findLast((stop) => stop < time);
}

/** The first stop of another grain's scene by which all has happened that had by `time`. */
export function sameStop(from: Scene, time: number, to: Scene): number {
  if (time >= from.schedule.ends) return to.schedule.duration;
  const [old, now] = [landmarksOf(from), landmarksOf(to)];
  const reached = now.reduce(
    (latest, mark, index) =>
      old[index] <= time ? Math.max(latest, mark) : latest,
    0,
  );
  return stopsOf(to).find((stop) => stop >= reached)!;
}

/** The times of what every grain has, in the same order. */
function landmarksOf({ schedule }: Scene): number[] {
  return [
    ...Array.from(schedule.tasks.values(), ({ end }) => end),
    ...schedule.deliveries.map(({ end }) => end),
    ...schedule.episodes.flatMap(({ kind, start }) =>
      kind === "run" || kind === "delivery" ? [] : start,
    ),
  ];
}

/** The line of code at work. An element's move takes it along from operation to operation. */
export function lineAt(scene: Scene, time: number): number {
  const { line, column, move } = scene.steps[stepAt(scene, time)];
  const chip = move?.chips.find(
    (each) => time < scene.schedule.chips.get(each)!.end,
  );
  const making =
    chip &&
    scene.flow.stages
      .flatMap(({ columns }) => columns)
      .find(({ boxes }) => boxes.includes(chip.box));
  return line ?? (making ?? column).call.line;
}
