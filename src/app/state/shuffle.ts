import { create } from "zustand";
import { shufflesOfJob } from "../../trace/shuffles";
import type { JobRecord } from "../../trace/trace";
import type { Measure } from "../../views/shuffle/matrix";
import { pickJob, usePlayer } from "./player";
import { useRun } from "./run";
import { showView } from "./view";

interface ShuffleState {
  /** The one that was asked for. A job that lacks it shows its first. */
  shuffle?: number;
  measure: Measure;
}

export const useShuffle = create<ShuffleState>(() => ({ measure: "records" }));

useRun.subscribe(({ trace }, before) => {
  if (trace !== before.trace) useShuffle.setState({ shuffle: undefined });
});

/** Shows a shuffle opened up: in the current job if that has it, or else in the first that does. */
export function openShuffle(shuffle: number): void {
  const { trace } = useRun.getState();
  if (!trace) return;
  const hasIt = (job: JobRecord) =>
    job.stages.some((stage) => trace.stages[stage].shuffle === shuffle) &&
    shufflesOfJob(trace, job).some(({ id }) => id === shuffle);
  const { job } = usePlayer.getState();
  const first = trace.jobs.find(hasIt);
  if (first && (job === undefined || !hasIt(trace.jobs[job])))
    pickJob(first.id);
  usePlayer.setState({ playsOn: false });
  useShuffle.setState({ shuffle });
  showView("Shuffles");
}
