import { lazy, Suspense, type JSX } from "react";

import { VariantBar } from "./compare/VariantBar";
import { DropHint } from "./DropHint";
import { Editor } from "./editor/Editor";
import { PlacePanel } from "./lessons/PlacePanel";
import { Notices } from "./Notices";
import { LowerPane } from "./panels/LowerPane";
import { Panes } from "./Panes";
import { PicturePane } from "./picture/PicturePane";
import { usePresenting } from "./present/presenting";
import { select } from "./state/selection";
import { useView } from "./state/view";
import { Toolbar } from "./toolbar/Toolbar";

const ComparePane = lazy(() => import("./compare/ComparePane"));

export function App(): JSX.Element {
  const compares = useView(({ view }) => view === "Compare");
  const isCovered = usePresenting((state) => state.isPresenting);
  return (
    <div className="app" inert={isCovered}>
      <Toolbar />
      <main onKeyDown={({ key }) => key === "Escape" && select()}>
        <Panes
          lesson={<PlacePanel />}
          code={
            <>
              <VariantBar />
              <Editor />
            </>
          }
          panels={<LowerPane />}
          picture={
            <Suspense>
              {isCovered ? null : compares ? <ComparePane /> : <PicturePane />}
            </Suspense>
          }
        />
      </main>
      <Notices />
      <DropHint />
    </div>
  );
}
