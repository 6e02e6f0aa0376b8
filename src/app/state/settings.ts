import {
  MAX_KILLS,
  withExecutors,
  withKill,
  withoutKill,
} from "../../project/kills";
import type { Kill, Settings } from "../../project/program";
import { succeededBy } from "../../trace/moment";
import { clockOf } from "../../views/flow/position";
import { counted } from "../../views/wording";
import { notify } from "./notices";
import { pause, usePlayer } from "./player";
import { editProgram, useProgram } from "./program";
import { rerun, run, useRun } from "./run";

const current = (): Settings => useProgram.getState().program.settings;

export function changeSettings(change: Partial<Settings>): void {
  editProgram({ settings: { ...current(), ...change } });
  rerun({ job: usePlayer.getState().job });
}

export function chooseExecutors(executors: number): void {
  const settings = withExecutors(current(), executors);
  const dropped =
    (current().kills?.length ?? 0) - (settings.kills?.length ?? 0);
  if (dropped > 0) {
    const text = `${counted(dropped, "kill")} removed, with ${dropped === 1 ? "its executor" : "their executors"}.`;
    notify({ text, isBrief: true });
  }
  editProgram({ settings });
  run();
}

/** The run is a record, so to kill an executor in it is to run again with that kill. */
export function killNow(executor: number): void {
  const { scene, time, job } = usePlayer.getState();
  if (!scene || useRun.getState().state === "running") return;
  const after = succeededBy(scene.trace, clockOf(scene)(time).tasks);
  const kill = { executor, after };
  const settings = withKill(current(), kill);
  if (settings.kills!.length > MAX_KILLS) {
    const text = `A program can have ${MAX_KILLS} kills. Remove one first.`;
    return notify({ text, isError: true });
  }
  pause();
  editProgram({ settings });
  rerun({ job, kill });
}

export function removeKill(kill: Kill): void {
  editProgram({ settings: withoutKill(current(), kill) });
  rerun({ job: usePlayer.getState().job });
}
