import type { JSX } from "react";
import { byFolder, rootOf, type Folder } from "../../project/folders";
import { wordsPathOf, type InputFile } from "../../project/input-files";
import { pickedFiles } from "../dropped-files";
import { Icon } from "../Icon";
import { useFiles } from "../state/file-list";
import { addFiles, countWordsOf, removeFiles } from "../state/files";
import { useRun } from "../state/run";
import { Capped } from "./Capped";
import { describeFiles, formatSize } from "./file-size";
import { FileRow } from "./FileRow";
import { SavedFolder } from "./SavedFolder";

export function Files(): JSX.Element {
  const added = useFiles((state) => state.files);
  const saved = useRun((state) => state.saved);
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
          <h2>Your files</h2>
        </>
      )}
      <Capped items={byFolder(added, rootOf)}>
        {(root) => <Added key={root.path} {...root} />}
      </Capped>
      <p className="hint">
        Drop a file or a folder anywhere on the page, then read it with{" "}
        <code>sc.textFile("name.txt")</code>. It stays in this browser.
      </p>
      <button className="small" onClick={pickFolder}>
        Add a folder
      </button>
    </div>
  );
}

function pickFolder(): void {
  const picker = document.createElement("input");
  Object.assign(picker, { type: "file", webkitdirectory: true });
  picker.onchange = () => void addFiles(pickedFiles(picker.files!));
  picker.click();
}

/** A file that is in no folder, or a folder. */
function Added({ path, files }: Folder<InputFile>): JSX.Element {
  const words = wordsPathOf(files);
  const actions = (
    <>
      {words !== undefined && (
        <button className="small" onClick={() => countWordsOf(words)}>
          Count its words
        </button>
      )}
      <button
        className="bare"
        aria-label={`Remove ${path}`}
        onClick={() => removeFiles(path)}
      >
        <Icon name="close" />
      </button>
    </>
  );
  const sizes = files.map(({ content }) => content.size);
  if (files[0].name === path)
    return (
      <FileRow name={path} about={formatSize(sizes[0])} actions={actions} />
    );
  return (
    <FileRow
      name={`${path}/`}
      about={describeFiles(sizes)}
      actions={actions}
      inside={() => (
        <Capped items={files}>
          {({ name, content }) => (
            <FileRow
              key={name}
              name={name.slice(path.length + 1)}
              about={formatSize(content.size)}
            />
          )}
        </Capped>
      )}
    />
  );
}
