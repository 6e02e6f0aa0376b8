import { lazy, Suspense, useSyncExternalStore, type JSX } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { VariantBar } from "./compare/VariantBar";
import { DropHint } from "./DropHint";
import { Editor } from "./editor/Editor";
import { PlacePanel } from "./lessons/PlacePanel";
import { Notices } from "./Notices";
import { LowerPane } from "./panels/LowerPane";
import { PicturePane } from "./picture/PicturePane";
import { usePresenting } from "./present/presenting";
import { select } from "./state/selection";
import { useView } from "./state/view";
import { Toolbar } from "./toolbar/Toolbar";

const ComparePane = lazy(() => import("./compare/ComparePane"));

const narrow = matchMedia("(max-width: 860px)");

function watchWidth(onChange: () => void): () => void {
  narrow.addEventListener("change", onChange);
  return () => narrow.removeEventListener("change", onChange);
}

export function App(): JSX.Element {
  const isNarrow = useSyncExternalStore(watchWidth, () => narrow.matches);
  const compares = useView(({ view }) => view === "Compare");
  const isCovered = usePresenting((state) => state.isPresenting);
  return (
    <div className="app" inert={isCovered}>
      <Toolbar />
      {isNarrow && <PlacePanel />}
      <main onKeyDown={({ key }) => key === "Escape" && select()}>
        <Group orientation={isNarrow ? "vertical" : "horizontal"}>
          <Panel defaultSize={isNarrow ? "42%" : "33%"} minSize={200}>
            <div className="editor-pane">
              {!isNarrow && <PlacePanel />}
              <Group orientation="vertical">
                <Panel defaultSize="64%" minSize={80}>
                  <div className="editor-pane">
                    <VariantBar />
                    <Editor />
                  </div>
                </Panel>
                <Separator
                  className="separator"
                  aria-label="Resize the editor"
                />
                <Panel minSize={80}>
                  <LowerPane />
                </Panel>
              </Group>
            </div>
          </Panel>
          <Separator className="separator" aria-label="Resize the picture" />
          <Panel minSize={300}>
            <Suspense>
              {isCovered ? null : compares ? <ComparePane /> : <PicturePane />}
            </Suspense>
          </Panel>
        </Group>
      </main>
      <Notices />
      <DropHint />
    </div>
  );
}
