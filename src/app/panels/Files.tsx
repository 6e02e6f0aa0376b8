import type { JSX } from "react";
import { byFolder, rootOf } from "../../project/folders";
import { pickFiles } from "../file-picker";
import { pickRecord } from "../imported/pick";
import { useFiles } from "../state/file-list";
import { addFiles } from "../state/files";
import { useBrought } from "../state/guest";
import { useRun } from "../state/run";
import { AddedRoot } from "./AddedFiles";
import { Capped } from "./Capped";
import { BroughtFiles } from "./BroughtFiles";
import { PasteData } from "./PasteData";
import { WithheldFiles } from "./Permission";
import { Samples } from "./Samples";
import { SavedFolder } from "./SavedFolder";

export function Files(): JSX.Element {
  const added = useFiles((state) => state.files);
  const saved = useRun((state) => state.saved);
  const brought = useBrought();
  return (
    <div className="files">
      {saved.length > 0 && (
        <>
          <h2>Saved by this run</h2>
          <Capped items={byFolder(saved)}>
            {(folder, index) => (
              <SavedFolder
                key={folder.path}
                folder={folder}
                startsOpen={index === 0}
              />
            )}
          </Capped>
        </>
      )}
      <BroughtFiles />
      {saved.length + brought.length > 0 && <h2>Your files</h2>}
      <WithheldFiles />
      <Capped items={byFolder(added, rootOf)}>
        {(root) => <AddedRoot key={root.path} {...root} />}
      </Capped>
      {added.length === 0 && (
        <p className="hint">
          Drop a file or a folder anywhere on the page, then read it with{" "}
          <code>sc.textFile("name.txt")</code>. It stays in this browser.
        </p>
      )}
      <PasteData>
        <button className="small" onClick={() => pickFiles("folder", addFiles)}>
          Add a folder
        </button>
      </PasteData>
      <Samples />
      <h2>From real Spark</h2>
      <p className="hint">
        An event log opens in the same pictures, and so does a trace file. Drop
        it on the page, or pick it.
      </p>
      <div className="file-tools">
        <button className="small" onClick={() => pickRecord("file")}>
          Open a log or trace
        </button>
        <button className="small" onClick={() => pickRecord("folder")}>
          Open a log folder
        </button>
      </div>
    </div>
  );
}
