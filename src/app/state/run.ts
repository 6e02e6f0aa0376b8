import { create } from "zustand";
import { Sandbox } from "../../cluster/browser/sandbox";
import type { BrowserFiles } from "../../cluster/browser/frame-protocol";
import type { RunEvent, RunRequest } from "../../cluster/protocol";
import type { Progress } from "../../engine/scheduler/progress";
import type { EchoedValue } from "../../lang/language";
import firstCompiled from "../../project/examples/word-count.ts?compiled";
import type { Kill, Program } from "../../project/program";
import type { SavedFile } from "../../project/saved-files";
import { codesOf, sideOf, SIDES, type Side } from "../../project/variants";
import type { Problem } from "../../trace/problem";
import type { Trace } from "../../trace/trace";
import type { Imported } from "../imported/state";
import * as guard from "./crash-guard";
import { filesFor } from "./file-list";
import { useProgram } from "./program";

export const OUTPUT_LIMIT = 1_000_000;
/** A program can claim any number. */
const MOST_FILES_USED = 10_000;

/** Where the picture takes up again after a rerun: at a kill, or else at a job's start. */
export interface Bookmark {
  job?: number;
  kill?: Kill;
}

export interface RunState {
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
  /** The names of the given files that it looked at. */
  filesUsed: string[];
  bookmark?: Bookmark;
  /** Set while this is a file's run, and not the editor's. */
  imported?: Imported;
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
  filesUsed: [],
  bookmark: undefined,
  imported: undefined,
};

const NOT_RUN: RunState = { state: "idle", code: undefined, ...FRESH };

/** The run of the code in the editor. */
export const useRun = create<RunState>(() => NOT_RUN);
/** In a comparison, the run of the variant that is not in the editor. */
export const useOtherRun = create<RunState>(() => NOT_RUN);

const storeOf = (side: Side) =>
  side === sideOf(useProgram.getState().program) ? useRun : useOtherRun;

let isSwapping = false;

export function swapRuns(): void {
  const [shown, other] = [useRun.getState(), useOtherRun.getState()];
  // Half way through, both stores hold the same run.
  isSwapping = true;
  useOtherRun.setState(shown, true);
  useRun.setState(other, true);
  isSwapping = false;
}

/** The state of the whole. A comparison is done only when both its runs are. */
export const useRunState = create<RunState["state"]>(() => "idle");

for (const store of [useRun, useOtherRun]) {
  store.subscribe(() => {
    if (isSwapping) return;
    const states = [useRun.getState(), useOtherRun.getState()]
      .filter((each) => each !== NOT_RUN)
      .map(({ state }) => state);
    const first = (["running", "idle", "failed", "done"] as const).find(
      (state) => states.includes(state),
    );
    useRunState.setState(first ?? "idle", true);
  });
}

/** What each trace came of, so that the very same run can be made again. */
export const recipes = new WeakMap<
  Trace,
  { request: RunRequest; files: BrowserFiles }
>();

/** A newcomer's program is compiled by the build, so the first picture need not wait for a compiler. */
const precompiled = ({ language, source }: RunRequest) =>
  language === firstCompiled.program.language && source === firstCompiled.source
    ? firstCompiled.program
    : undefined;

const sandbox = new Sandbox();
let latest = 0;

let onFirstStart: () => void;
/** Resolves when a program first begins, with all that it needed fetched. */
export const firstStart = new Promise<void>(
  (resolve) => (onFirstStart = resolve),
);

/** So that the first edit does not wait for it. */
export function fetchCompiler(): void {
  sandbox.prepare(useProgram.getState().program.language, true);
}

/** Runs the current program, ending any run in progress. */
export function run(): void {
  begin({});
}

/** For a change of settings. The same code's last picture stays until the next is ready. */
export function rerun(bookmark: Bookmark): void {
  const { code, trace } = useRun.getState();
  begin(code === useProgram.getState().program.code ? { trace, bookmark } : {});
}

/** For a program that is still being fetched: the last one's run must not pass for its own. */
export function expectRun(): void {
  forgetRun();
  useRun.setState({ state: "running" });
}

export function forgetRun(): void {
  guard.runDropped();
  stop();
  useOtherRun.setState(NOT_RUN, true);
  useRun.setState(NOT_RUN, true);
}

/** Empties the stores for a run that comes from a file. What it returns brings the editor's back. */
export function setRunsAside(): () => void {
  const [shown, other] = [useRun.getState(), useOtherRun.getState()];
  const wasRunning = useRunState.getState() === "running";
  const hold = (first: RunState, second: RunState) => {
    useOtherRun.setState(second, true);
    useRun.setState(first, true);
  };
  latest++;
  guard.runDropped();
  sandbox.stop();
  hold(NOT_RUN, NOT_RUN);
  return wasRunning ? run : () => hold(shown, other);
}

function begin(kept: Pick<RunState, "trace" | "bookmark">): void {
  const { program } = useProgram.getState();
  const { code, variant } = program;
  const turn = ++latest;
  if (useRunState.getState() === "running") sandbox.stop();
  useRun.setState({ state: "running", code, ...FRESH, ...kept });
  useOtherRun.setState(
    variant === undefined
      ? NOT_RUN
      : { state: "running", code: variant, ...FRESH },
    true,
  );

  // Variants take turns on the one cluster, the editor's first.
  const runInTurn = ([side, ...waiting]: Side[]): void => {
    void start(turn, program, codesOf(program)[side], (event) => {
      receive(storeOf(side), event);
      if (event.type === "finished" && waiting.length > 0) runInTurn(waiting);
    });
  };
  const sides = sideOf(program) === "A" ? [...SIDES] : SIDES.toReversed();
  runInTurn(variant === undefined ? ["A"] : sides);
}

async function start(
  turn: number,
  program: Program,
  code: string,
  onEvent: (event: RunEvent) => void,
): Promise<void> {
  guard.runBegins(program);
  const request = requestFor(program, code);
  const compiled = precompiled(request);
  sandbox.prepare(request.language, !compiled);
  const files = await filesFor(program, code);
  if (turn !== latest) return;
  const hear = (event: RunEvent): void => {
    if (event.type === "started") onFirstStart();
    if (turn === latest && event.type === "started")
      guard.programStarts(event.at);
    if (turn === latest && event.type === "finished") guard.runEnds();
    if (event.type === "finished" && event.trace)
      recipes.set(event.trace, { request, files });
    onEvent(event);
  };
  sandbox.run(request, files, hear, compiled);
}

export function requestFor({ language, settings }: Program, source: string) {
  const fileName = `main.${language}`;
  return { language, source, fileName, ...settings, outputLimit: OUTPUT_LIMIT };
}

/** Runs the editor's code out of sight, on an idle cluster. Any other run ends it, as does what this returns. */
export function runAside(onEnd: (result: RunState) => void): () => void {
  const { program } = useProgram.getState();
  const store = create<RunState>(() => ({ ...NOT_RUN, code: program.code }));
  const turn = ++latest;
  let isOver = false;
  void start(turn, program, program.code, (event) => {
    // The run that replaces it may still be waiting for its files.
    if (turn !== latest) return;
    receive(store, event);
    isOver = event.type === "finished";
    if (isOver) onEnd(store.getState());
  });
  return () => {
    if (turn !== latest || isOver) return;
    latest++;
    guard.runDropped();
    sandbox.stop();
  };
}

export function stop(): void {
  if (useRunState.getState() !== "running") return;
  latest++;
  guard.runCutShort();
  sandbox.stop();
  for (const store of [useRun, useOtherRun]) {
    if (store.getState().state === "running")
      store.setState({ state: "idle", wasStopped: true, trace: undefined });
  }
}

function receive(store: typeof useRun, event: RunEvent): void {
  switch (event.type) {
    case "output":
      return store.setState(({ output }) => ({
        output: (output + event.text).slice(0, OUTPUT_LIMIT),
      }));
    case "outputCut":
      return store.setState({ isOutputCut: true });
    case "fileUsed":
      return store.setState(({ filesUsed }) => ({
        filesUsed: filesUsed.includes(event.name)
          ? filesUsed
          : [...filesUsed, event.name].slice(0, MOST_FILES_USED),
      }));
    case "progress":
      return store.setState({ progress: event.progress });
    case "finished":
      return store.setState({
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
