import { lazy, Suspense, type JSX } from "react";

import { VariantBar } from "./compare/VariantBar";
import { DropHint } from "./DropHint";
import { Editor } from "./editor/Editor";
import {
  ImportedBar,
  ImportedSummary,
  LogPane,
  LogPanels,
} from "./imported/lazy";
import { loggedIn } from "./imported/state";
import { PlacePanel } from "./lessons/PlacePanel";
import { Notices } from "./Notices";
import { LowerPane } from "./panels/LowerPane";
import { Panes } from "./Panes";
import { PicturePane } from "./picture/PicturePane";
import { usePresenting } from "./present/presenting";
import { useRun } from "./state/run";
import { select } from "./state/selection";
import { useView } from "./state/view";
import { Toolbar } from "./toolbar/Toolbar";

const ComparePane = lazy(() => import("./compare/ComparePane"));

export function App(): JSX.Element {
  const compares = useView(({ view }) => view === "Compare");
  const isCovered = usePresenting((state) => state.isPresenting);
  const imported = useRun((state) => state.imported);
  const log = useRun(loggedIn);
  return (
    <div className="app" inert={isCovered}>
      <Suspense>
        {imported ? <ImportedBar imported={imported} /> : <Toolbar />}
      </Suspense>
      <main onKeyDown={({ key }) => key === "Escape" && select()}>
        <Panes
          lesson={!imported && <PlacePanel />}
          code={
            <>
              {/* The editor stays, hidden, with its cursor and its undo. */}
              <div className="editor-pane" hidden={Boolean(imported)}>
                <VariantBar />
                <Editor />
              </div>
              <Suspense>
                {imported && <ImportedSummary imported={imported} />}
              </Suspense>
            </>
          }
          panels={
            <Suspense>
              {log ? <LogPanels trace={log} /> : <LowerPane />}
            </Suspense>
          }
          picture={
            <Suspense>
              {isCovered ? null : log ? (
                <LogPane trace={log} />
              ) : compares ? (
                <ComparePane />
              ) : (
                <PicturePane />
              )}
            </Suspense>
          }
        />
      </main>
      <Notices />
      <DropHint />
    </div>
  );
}
