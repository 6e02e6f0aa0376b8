import { useCallback, type JSX } from "react";
import { mentionsFile } from "../../project/examples";
import { previewOfFile } from "../../project/file-import";
import { baseName } from "../../project/folders";
import { readableBy, rootsOf } from "../../project/guest";
import type { InputFile } from "../../project/input-files";
import { download } from "../export/download";
import { listNames } from "../file-names";
import { encodingLabel } from "../file-reading";
import { Icon } from "../Icon";
import { useFiles } from "../state/file-list";
import { allow, useBrought, useWithheld } from "../state/guest";
import { useProgram } from "../state/program";
import { run, useRun } from "../state/run";
import { Capped } from "./Capped";
import { formatSize } from "./file-size";
import { FileRow } from "./FileRow";
import { focusPanel } from "./NameForm";
import { TextPreview } from "./TextPreview";

const MISSING_FILE = /InvalidInputException|FileNotFoundException/;

/** The files that came in a link or a project file. */
export function BroughtFiles(): JSX.Element | null {
  const brought = useBrought();
  const guest = useProgram(({ program }) => program.guest);
  const own = useFiles((state) => state.files);
  if (brought.length === 0) return null;
  const readable = readableBy(guest, own, brought);
  return (
    <section>
      <h2>Came with this program</h2>
      <Capped items={brought}>
        {(file) => (
          <BroughtFile
            key={file.name}
            file={file}
            isReplaced={!readable.includes(file)}
          />
        )}
      </Capped>
    </section>
  );
}

function BroughtFile(props: {
  file: InputFile;
  isReplaced: boolean;
}): JSX.Element {
  const { file, isReplaced } = props;
  const { name, content, reading } = file;
  const load = useCallback(() => previewOfFile(file), [file]);
  const about = isReplaced ? "yours is read instead" : encodingLabel(file);
  return (
    <FileRow
      name={name}
      about={`${formatSize(content.size)} · ${about}`}
      actions={
        <button
          className="bare"
          aria-label={`Download ${name}`}
          onClick={() => download(baseName(name), content)}
        >
          <Icon name="download" />
        </button>
      }
      inside={reading && (() => <TextPreview load={load} />)}
    />
  );
}

/** Under Files: all that a stranger's program cannot read. */
export function WithheldFiles(): JSX.Element | null {
  return <Permission files={useWithheld()} />;
}

/** Under Output: those that it seems to have missed. */
export function MissedFiles(): JSX.Element | null {
  const withheld = useWithheld();
  const code = useRun((run) => (run.state === "running" ? "" : run.code));
  const isMissing = useRun(({ problem }) =>
    MISSING_FILE.test(`${problem?.type} ${problem?.message}`),
  );
  const named = withheld.filter(({ name }) => mentionsFile(code ?? "", name));
  return <Permission files={isMissing && !named[0] ? withheld : named} />;
}

function Permission({ files }: { files: InputFile[] }): JSX.Element | null {
  if (files.length === 0) return null;
  const roots = rootsOf(files);
  return (
    <div className="permission" role="note">
      <p>
        This program came from a link or a project file, so it cannot read your{" "}
        {listNames(roots)}.
      </p>
      <button
        className="small"
        onClick={({ currentTarget }) => {
          focusPanel(currentTarget);
          allow(roots);
          run();
        }}
      >
        Let it read {roots.length === 1 ? "that" : "them"}
      </button>
    </div>
  );
}
