import { create } from "zustand";
import { isWorthRerunning, PATIENCE_MS } from "../editor/rerun-limits";
import { seek, usePlayer } from "./player";
import { prefer, preferred } from "./preferences";
import { useProgram } from "./program";
import { runAside, useRun, useRunState, type RunState } from "./run";

// A small program runs again whenever the typing pauses. That run is *aside*: nothing shows of it,
// not even in `data-run-state`, unless it ends well while its code is still the editor's.

interface LiveState {
  isOn: boolean;
  /** Why the picture has not followed the latest edit. */
  obstacle?: "large" | "fails" | "slow";
}

const PAUSE_MS = 700;

export const useLive = create<LiveState>(() => ({
  isOn: preferred("live") ?? true,
}));

let pause: ReturnType<typeof setTimeout> | undefined;
let endAside: (() => void) | undefined;
/** The first run also loads the engine, so its time says nothing. */
let lastRunMs = 0;

export function followEdits(): void {
  let startedAt: number | undefined;
  let loaded: string | undefined;
  useProgram.subscribe(({ program }, before) => {
    if (program.code !== before.program.code) schedule();
  });
  useRunState.subscribe((state) => {
    const { language } = useProgram.getState().program;
    if (state === "running") {
      cancel();
      startedAt = language === loaded ? performance.now() : undefined;
      loaded = language;
      return;
    }
    lastRunMs = startedAt === undefined ? 0 : performance.now() - startedAt;
    startedAt = undefined;
    // The code may have been edited while it ran.
    schedule();
  });
}

export function chooseLive(isOn: boolean): void {
  useLive.setState({ isOn });
  cancel();
  schedule();
  prefer("live", isOn);
}

function cancel(): void {
  clearTimeout(pause);
  endAside?.();
  useLive.setState({ obstacle: undefined });
}

function schedule(): void {
  clearTimeout(pause);
  pause = setTimeout(attempt, PAUSE_MS);
}

function attempt(): void {
  const { program } = useProgram.getState();
  const last = useRun.getState();
  // One that is under way is left to end, since stopping it would cost the compiler's warmth.
  if (endAside || useRunState.getState() === "running") return;
  if (!useLive.getState().isOn || last.code === program.code)
    return useLive.setState({ obstacle: undefined });
  if (last.state === "idle" || last.imported) return;
  if (!isWorthRerunning(last, lastRunMs))
    return useLive.setState({ obstacle: "large" });

  const settle = (result?: RunState): void => {
    endAside!();
    if (useProgram.getState().program !== program) return schedule();
    const obstacle = !result ? "slow" : result.problem && "fails";
    useLive.setState({ obstacle });
    if (result && !obstacle) show(result);
  };
  const stop = runAside(settle);
  const limit = setTimeout(settle, PATIENCE_MS);
  endAside = () => {
    endAside = undefined;
    clearTimeout(limit);
    stop();
  };
}

/** On the end of the job that was being watched, and still: the eyes are on the code. */
function show(result: RunState): void {
  const { job } = usePlayer.getState();
  const newest = (result.trace?.jobs.length ?? 0) - 1;
  const wasOnLast = job === (useRun.getState().trace?.jobs.length ?? 0) - 1;
  const kept = job === undefined || wasOnLast ? newest : Math.min(job, newest);
  const bookmark = newest < 0 ? undefined : { job: kept };
  useRun.setState({ ...result, bookmark });
  seek(Infinity);
}
