import { create } from "zustand";
import { Sandbox } from "../../cluster/browser/sandbox";
import type { RunEvent } from "../../cluster/protocol";
import type { Progress } from "../../engine/scheduler/task-scheduler";
import type { EchoedValue } from "../../lang/language";
import type { Kill } from "../../project/program";
import type { SavedFile } from "../../project/saved-files";
import type { Problem } from "../../trace/problem";
import type { Trace } from "../../trace/trace";
import { filesRestored, useFiles } from "./file-list";
import { useProgram } from "./program";

export const OUTPUT_LIMIT = 1_000_000;

/** Where the picture takes up again after a rerun: at a kill, or else at a job's start. */
export interface Bookmark {
  job?: number;
  kill?: Kill;
}

interface RunState {
  state: "idle" | "running" | "done" | "failed";
  /** The code that the rest of this state came from. */
  code?: string;
  output: string;
  isOutputCut: boolean;
  wasStopped: boolean;
  progress?: Progress;
  trace?: Trace;
  problem?: Problem;
  values?: EchoedValue[];
  saved: SavedFile[];
  bookmark?: Bookmark;
}

const FRESH = {
  output: "",
  isOutputCut: false,
  wasStopped: false,
  progress: undefined,
  trace: undefined,
  problem: undefined,
  values: undefined,
  saved: [],
  bookmark: undefined,
};

export const useRun = create<RunState>(() => ({ state: "idle", ...FRESH }));

const sandbox = new Sandbox();
let latest = 0;

/** Runs the current program, ending any run in progress. */
export function run(): void {
  begin({});
}

/** For a change of settings. The same code's last picture stays until the next is ready. */
export function rerun(bookmark: Bookmark): void {
  const { code, trace } = useRun.getState();
  begin(code === useProgram.getState().program.code ? { trace, bookmark } : {});
}

function begin(kept: Pick<RunState, "trace" | "bookmark">): void {
  const { language, code, settings } = useProgram.getState().program;
  const request = {
    language,
    source: code,
    fileName: `main.${language}`,
    ...settings,
    outputLimit: OUTPUT_LIMIT,
  };
  const turn = ++latest;
  if (useRun.getState().state === "running") sandbox.stop();
  useRun.setState({ state: "running", code, ...FRESH, ...kept });
  void filesRestored.then(
    () =>
      turn === latest &&
      sandbox.run(request, useFiles.getState().files, receive),
  );
}

export function stop(): void {
  if (useRun.getState().state !== "running") return;
  latest++;
  sandbox.stop();
  useRun.setState({ state: "idle", wasStopped: true, trace: undefined });
}

function receive(event: RunEvent): void {
  switch (event.type) {
    case "output":
      return useRun.setState(({ output }) => ({
        output: (output + event.text).slice(0, OUTPUT_LIMIT),
      }));
    case "outputCut":
      return useRun.setState({ isOutputCut: true });
    case "progress":
      return useRun.setState({ progress: event.progress });
    case "finished":
      return useRun.setState({
        state: event.problem ? "failed" : "done",
        trace: event.trace,
        problem: event.problem,
        values: event.values,
        saved: event.saved ?? [],
      });
  }
}

/** Whether the code has changed since the run whose results are shown. */
export function useIsStale(): boolean {
  const ran = useRun((state) => state.code);
  return useProgram(({ program }) => ran !== undefined && program.code !== ran);
}
