import { useEffect, useLayoutEffect } from "react";
import { SIDES } from "../../project/variants";
import { Pairing } from "../../views/compare/pairing";
import { useBothRuns, useSide } from "../state/compare";
import { pickJob, prefersStill, seek, usePlayer } from "../state/player";
import { useRun } from "../state/run";
import { playBoth, seekBoth, useClock } from "./clock";

/** Gives the clock each new pair of runs, and has the editor and the panels follow it. */
export function usePairing(): void {
  const { A, B } = useBothRuns(({ trace }) => trace);
  const states = Object.values(useBothRuns(({ state }) => state));
  const isRunning = states.includes("running");
  const hasFailed = states.includes("failed");
  const shown = SIDES.indexOf(useSide());

  useLayoutEffect(() => {
    const [a, b] = useClock.getState().pairing.traces;
    if (isRunning || (a === A && b === B)) return;
    const pairing = new Pairing([A, B]);
    useClock.setState({ pairing });
    seekBoth(pairing.slots);
    if (!prefersStill() && !hasFailed) playBoth();
  }, [A, B, isRunning, hasFailed]);

  useEffect(() => {
    if (isRunning) return;
    const follow = () => {
      const { pairing, position } = useClock.getState();
      const job = pairing.jobAt(shown, position);
      // A new run may have begun since this pairing was made.
      if (
        job === undefined ||
        pairing.traces[shown] !== useRun.getState().trace
      )
        return;
      if (usePlayer.getState().job !== job) pickJob(job);
      seek(pairing.timeAt(shown, position));
    };
    follow();
    return useClock.subscribe(follow);
  }, [shown, isRunning]);

  // Playing stops with the view, and with the runs that it shows.
  useEffect(() => {
    if (!isRunning) return () => useClock.setState({ isPlaying: false });
  }, [isRunning]);
}
