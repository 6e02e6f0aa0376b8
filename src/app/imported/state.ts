import { create } from "zustand";
import type { ReadProgress } from "../../spark/event-log/read";
import { isLogged, type LoggedTrace } from "../../trace/logged";
import type { TraceFile } from "../../trace/trace-file";
import type { Offered } from "../dropped-files";
import { run, setRunsAside, useRun } from "../state/run";
import { select } from "../state/selection";
import { showView, useView } from "../state/view";

/**
 * A log or a trace file that is shown in place of the editor's run. It lives in the run's store,
 * so any new run closes it. The program and its draft are never touched.
 */
export interface Imported {
  name: string;
  offered: Offered[];
  file: TraceFile;
  /** The names of all the logs in those files, and the place of this one. */
  logs: string[];
  log: number;
}

export const useReading = create<{
  reading?: ReadProgress & { name: string; cancel(): void };
}>(() => ({}));

export function loggedIn({
  imported,
}: {
  imported?: Imported;
}): LoggedTrace | undefined {
  const trace = imported?.file.trace;
  return trace && isLogged(trace) ? trace : undefined;
}

let putBack = run;

/** False if the trace cannot be drawn, and then the editor's run is back. */
export function showImported(imported: Imported): boolean {
  if (!useRun.getState().imported) {
    const [restore, { view }] = [setRunsAside(), useView.getState()];
    putBack = () => {
      restore();
      showView(view);
    };
  }
  const { trace, output = "", isOutputCut = false, problem } = imported.file;
  select();
  showView("Data flow");
  try {
    useRun.setState({
      state: problem ? "failed" : "done",
      imported,
      output,
      isOutputCut,
      problem,
      // The player, and all that follows it, needs elements. A log has its own pane.
      trace: trace?.log ? undefined : trace,
    });
    return true;
  } catch {
    closeImported();
    return false;
  }
}

export function closeImported(): void {
  select();
  putBack();
}
