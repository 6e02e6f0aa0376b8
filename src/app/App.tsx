import { useSyncExternalStore, type JSX } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { DropHint } from "./DropHint";
import { Editor } from "./editor/Editor";
import { Notices } from "./Notices";
import { BottomPanel } from "./panels/BottomPanel";
import { PicturePane } from "./picture/PicturePane";
import { Toolbar } from "./toolbar/Toolbar";

const narrow = matchMedia("(max-width: 860px)");

function watchWidth(onChange: () => void): () => void {
  narrow.addEventListener("change", onChange);
  return () => narrow.removeEventListener("change", onChange);
}

export function App(): JSX.Element {
  const isNarrow = useSyncExternalStore(watchWidth, () => narrow.matches);
  return (
    <div className="app">
      <Toolbar />
      <main>
        <Group orientation={isNarrow ? "vertical" : "horizontal"}>
          <Panel defaultSize={isNarrow ? "42%" : "33%"} minSize={200}>
            <Group orientation="vertical">
              <Panel defaultSize="64%" minSize={80}>
                <Editor />
              </Panel>
              <Separator className="separator" aria-label="Resize the editor" />
              <Panel minSize={80}>
                <BottomPanel />
              </Panel>
            </Group>
          </Panel>
          <Separator className="separator" aria-label="Resize the picture" />
          <Panel minSize={300}>
            <PicturePane />
          </Panel>
        </Group>
      </main>
      <Notices />
      <DropHint />
    </div>
  );
}
