import type { Scene } from "../../views/flow/scene";
import { stopAfter, stopBefore } from "../../views/flow/stops";
import { moveTo, onEachFrame, prefersStill, seek, usePlayer } from "./player";

export type Direction = 1 | -1;

/** The most that a step takes at normal speed. Going back only has to be seen to happen. */
const LONGEST_SECONDS = { forward: 3, back: 0.5 };

function nextStop(
  scene: Scene,
  time: number,
  direction: Direction,
): number | undefined {
  return (direction > 0 ? stopAfter : stopBefore)(scene, time);
}

/** A job over no partitions has nothing to step through. */
function nextJob(
  { trace: { jobs }, flow }: Scene,
  direction: Direction,
): number | undefined {
  let id = flow.job.id + direction;
  while (jobs[id]?.stages.length === 0) id += direction;
  return jobs[id]?.id;
}

export function canStep(
  { scene, time }: { scene?: Scene; time: number },
  direction: Direction,
): boolean {
  if (!scene) return false;
  const next = nextStop(scene, time, direction) ?? nextJob(scene, direction);
  return next !== undefined;
}

/** Moves on or back by one stop. A step that is still under way counts as taken. */
export function step(direction: Direction): void {
  const { scene, time, heading, grain } = usePlayer.getState();
  if (!scene) return;
  const from = heading ?? time;
  const stop = nextStop(scene, from, direction);
  if (stop !== undefined) {
    if (prefersStill()) return seek(stop);
    return glide(Math.max(from, scene.schedule.begins), stop);
  }
  const job = nextJob(scene, direction);
  if (job === undefined) seek(from);
  else moveTo({ job, grain, time: direction > 0 ? 0 : Infinity });
}

function glide(from: number, to: number): void {
  const distance = Math.abs(to - from);
  const seconds = Math.min(
    distance,
    LONGEST_SECONDS[to > from ? "forward" : "back"],
  );
  let share = 0;
  usePlayer.setState({ time: from, heading: to, isPlaying: false });
  onEachFrame((passed) => {
    const { heading, speed } = usePlayer.getState();
    if (heading === undefined) return false;
    share += (passed * speed) / seconds;
    if (share < 1) usePlayer.setState({ time: from + (to - from) * share });
    else seek(to);
    return true;
  });
}
