import "./panels.css";
import "./files.css";
import { lazy, Suspense, useEffect, useRef, useState, type JSX } from "react";
import { adviceFor } from "../../trace/advice";
import { addFiles, Files, Results } from "../deferred";
import { pickedFiles } from "../dropped-files";
import { useFiles } from "../state/file-list";
import { useBrought } from "../state/guest";
import { useRun } from "../state/run";
import { useSelection } from "../state/selection";
import { Tabs } from "../Tabs";
import { hasResult } from "./has-result";
import { Output } from "./Output";

const Advice = lazy(() => import("./AdviceList"));

const PANELS = { Output, Results, Advice, Files };
type Tab = keyof typeof PANELS;
const TABS = Object.keys(PANELS) as Tab[];

export function BottomPanel({ isHidden }: { isHidden: boolean }): JSX.Element {
  const [tab, setTab] = useState<Tab>("Output");
  const files = useFiles((state) => state.files.length) + useBrought().length;
  const saved = useRun((state) => state.saved.length);
  const results = useRun(
    ({ trace }) => trace?.actions.filter(hasResult).length,
  );
  const advice = useRun(({ trace }) => trace && adviceFor(trace).length);
  const picker = useRef<HTMLInputElement>(null);
  const Shown = PANELS[tab];

  // What a run prints, and above all its error, must not land on a hidden tab.
  useEffect(
    () =>
      useRun.subscribe(({ state, saved }, before) => {
        if (state === before.state) return;
        // Someone who is looking at saved files wants to see the next ones.
        const leavesFiles =
          (state === "running" ? before.saved : saved).length === 0;
        setTab((current) =>
          state === "failed" || (leavesFiles && current === "Files")
            ? "Output"
            : current,
        );
      }),
    [],
  );

  // A link may select a result, which is explained only where it is listed.
  useEffect(
    () =>
      useSelection.subscribe(({ selection }) => {
        if (selection?.kind === "result") setTab("Results");
      }),
    [],
  );

  return (
    <div className="pane" hidden={isHidden}>
      <div className="pane-bar panel-bar">
        <Tabs
          label="Panels"
          tabs={TABS}
          selected={tab}
          onSelect={setTab}
          counts={{ Files: files + saved, Results: results, Advice: advice }}
        />
        <button className="small" onClick={() => picker.current!.click()}>
          Add a file
        </button>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ target }) => {
            void addFiles(pickedFiles(target.files!));
            target.value = "";
          }}
        />
      </div>
      <div
        className="panel"
        role="tabpanel"
        aria-label={`${tab} panel`}
        tabIndex={0}
      >
        <Suspense>
          <Shown />
        </Suspense>
      </div>
    </div>
  );
}
