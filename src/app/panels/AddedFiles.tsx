import { useCallback, useState, type JSX } from "react";
import { previewOfFile } from "../../project/file-import";
import { baseName, type Folder } from "../../project/folders";
import {
  faultOfName,
  wordsPathOf,
  type InputFile,
} from "../../project/input-files";
import { ChoiceMenu } from "../Choice";
import { download } from "../export/download";
import {
  encodingChoice,
  encodingLabel,
  howRead,
  isDoubtful,
} from "../file-reading";
import { Icon } from "../Icon";
import { useFiles } from "../state/file-list";
import {
  changeEncoding,
  countWordsOf,
  isInUse,
  removeFiles,
  renameFile,
} from "../state/files";
import { notify } from "../state/notices";
import { run } from "../state/run";
import { DownloadButton } from "./DownloadButton";
import { Capped } from "./Capped";
import { describeFiles, formatSize } from "./file-size";
import { FileRow } from "./FileRow";
import { focusPanel, NameForm } from "./NameForm";
import { TextPreview } from "./TextPreview";

const about = (file: InputFile): string =>
  `${formatSize(file.content.size)} · ${encodingLabel(file)}`;

/** A file that is in no folder, or a folder. */
export function AddedRoot({ path, files }: Folder<InputFile>): JSX.Element {
  const isUnkept = useFiles(({ unkept }) => unkept.includes(path));
  const isLatest = useFiles(({ latest }) => latest === path);
  const actions = (
    <>
      {isUnkept && (
        <strong className="unkept" title="It will last only until a reload.">
          not kept
        </strong>
      )}
      <button
        className="bare"
        aria-label={`Remove ${path}`}
        onClick={({ currentTarget }) => {
          focusPanel(currentTarget);
          removeFiles(path);
        }}
      >
        <Icon name="close" />
      </button>
    </>
  );
  if (files[0].name === path)
    return (
      <FileRow
        name={path}
        about={about(files[0])}
        actions={actions}
        startsOpen={isLatest}
        inside={() => <Opened file={files[0]} />}
      />
    );
  const doubts = files.filter(isDoubtful).length;
  const sizes = describeFiles(files.map(({ content }) => content.size));
  return (
    <FileRow
      name={`${path}/`}
      about={doubts > 0 ? `${sizes} · ${doubts} to check` : sizes}
      actions={
        <>
          <CountWords files={files} />
          {actions}
        </>
      }
      inside={() => (
        <Capped items={files}>
          {(file) => (
            <FileRow
              key={file.name}
              name={file.name.slice(path.length + 1)}
              about={about(file)}
              inside={() => <Opened file={file} />}
            />
          )}
        </Capped>
      )}
    />
  );
}

function CountWords({ files }: { files: InputFile[] }): JSX.Element | null {
  const path = wordsPathOf(files);
  if (path === undefined) return null;
  return (
    <button className="small" onClick={() => countWordsOf(path)}>
      Count its words
    </button>
  );
}

function Opened({ file }: { file: InputFile }): JSX.Element {
  const { name, content, reading } = file;
  const isAlone = name === baseName(name);
  const [newName, setNewName] = useState<string>();
  const load = useCallback(() => previewOfFile(file), [file]);
  return (
    <>
      <div className="file-tools">
        {reading && (
          <ChoiceMenu
            {...encodingChoice(file, (encoding) => reread(name, encoding))}
          />
        )}
        {isAlone && <CountWords files={[file]} />}
        {isAlone && (
          <button className="small" onClick={() => setNewName(name)}>
            Rename
          </button>
        )}
        <DownloadButton
          name={name}
          onClick={() => download(baseName(name), content)}
        />
      </div>
      {newName !== undefined && (
        <NameForm
          name={newName}
          verb="Save"
          faultOf={(wanted, files) =>
            faultOfName(
              wanted,
              files.filter((other) => other.name !== name),
              name.endsWith(".gz"),
            )
          }
          onChange={setNewName}
          onSubmit={(wanted) => renameFile(file, wanted)}
          onClose={() => setNewName(undefined)}
        />
      )}
      {isDoubtful(file) && (
        <p className="remark">
          It is {howRead(file)}. If it looks wrong, pick another encoding.
        </p>
      )}
      {reading ? (
        <TextPreview load={load} />
      ) : (
        <p className="hint">
          Read it with <code>sc.sequenceFile</code>.
        </p>
      )}
    </>
  );
}

/** A run would bring Output to the front, and hide the preview that the user is judging by. */
async function reread(name: string, encoding: string): Promise<void> {
  const changed = await changeEncoding(name, encoding);
  if (!changed || !isInUse([changed])) return;
  notify({
    topic: "encoding",
    text: `${name} is now ${howRead(changed)}.`,
    action: { label: "Run again", perform: run },
  });
}
