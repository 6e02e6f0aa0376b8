import type { JSX } from "react";
import { baseName, type Folder } from "../../project/folders";
import {
  plainName,
  previewOf,
  zipOf,
  type SavedFile,
} from "../../project/saved-files";
import { download } from "../export/download";
import { Icon } from "../Icon";
import { DownloadButton } from "./DownloadButton";
import { Capped } from "./Capped";
import { describeFiles, formatSize } from "./file-size";
import { FileRow } from "./FileRow";

export function SavedFolder({
  folder,
  startsOpen,
}: {
  folder: Folder<SavedFile>;
  startsOpen: boolean;
}): JSX.Element {
  const { path, files } = folder;
  const first = files.find(({ bytes }) => bytes.length > 0);
  return (
    <FileRow
      name={`${path}/`}
      about={describeFiles(files.map(({ bytes }) => bytes.length))}
      startsOpen={startsOpen}
      actions={
        <button
          className="small"
          aria-label={`Download ${path} as a zip`}
          onClick={() => download(`${plainName(path)}.zip`, zipOf(folder))}
        >
          <Icon name="download" />
          Zip
        </button>
      }
      inside={() => (
        <Capped items={files}>
          {(file) => (
            <Part key={file.name} file={file} startsOpen={file === first} />
          )}
        </Capped>
      )}
    />
  );
}

function Part({
  file: { name, bytes },
  startsOpen,
}: {
  file: SavedFile;
  startsOpen: boolean;
}): JSX.Element {
  return (
    <FileRow
      name={baseName(name)}
      about={bytes.length > 0 ? formatSize(bytes.length) : "empty"}
      startsOpen={startsOpen}
      actions={
        <DownloadButton
          name={name}
          onClick={() => download(plainName(name), bytes)}
        />
      }
      inside={bytes.length > 0 ? () => <Preview bytes={bytes} /> : undefined}
    />
  );
}

function Preview({ bytes }: { bytes: Uint8Array }): JSX.Element {
  const preview = previewOf(bytes);
  if (!preview) return <p className="hint">This file is not text.</p>;
  return (
    <>
      <pre className="preview">{preview.text}</pre>
      {preview.isCut && <p className="hint">Download it for the rest.</p>}
    </>
  );
}
