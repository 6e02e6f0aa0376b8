import { useCallback, type JSX } from "react";
import { previewOfFile } from "../../project/file-import";
import { baseName } from "../../project/folders";
import { readableBy } from "../../project/guest";
import type { InputFile } from "../../project/input-files";
import { download } from "../export/download";
import { encodingLabel } from "../file-reading";
import { useFiles } from "../state/file-list";
import { useBrought } from "../state/guest";
import { useProgram } from "../state/program";
import { DownloadButton } from "./DownloadButton";
import { Capped } from "./Capped";
import { formatSize } from "./file-size";
import { FileRow } from "./FileRow";
import { TextPreview } from "./TextPreview";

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
        <DownloadButton
          name={name}
          onClick={() => download(baseName(name), content)}
        />
      }
      inside={reading && (() => <TextPreview load={load} />)}
    />
  );
}
