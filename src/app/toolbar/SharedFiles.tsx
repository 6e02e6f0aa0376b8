import type { JSX } from "react";
import { formatSize } from "../panels/file-size";
import { notify } from "../state/notices";
import { useSharesFiles, type Shared } from "../state/share";

interface Props extends Shared {
  onInclude(isWanted: boolean): void;
}

async function saveProjectFile(): Promise<void> {
  try {
    await (await import("../export/project-file")).perform();
  } catch (error) {
    const text = `The project file was not saved: ${(error as Error).message}.`;
    notify({ topic: "export", text, isError: true });
  }
}

/** Names every file that the program reads, and says whether the link holds them. */
export function SharedFiles(props: Props): JSX.Element | null {
  const { files, filesAre, onInclude } = props;
  const isWanted = useSharesFiles();
  if (files.length === 0) return null;
  const [these, are, them] =
    files.length === 1
      ? ["This file", "is", "it"]
      : ["These files", "are", "them"];
  return (
    <div className="shared-files">
      {filesAre === "too big" ? (
        <strong>
          {these} {are} too big for a link, and {are} not in it
        </strong>
      ) : (
        <label>
          <input
            type="checkbox"
            checked={isWanted}
            onChange={({ target }) => onInclude(target.checked)}
          />
          Put {these.toLowerCase()} in the link
        </label>
      )}
      <ul aria-label="Files that the program reads" tabIndex={0}>
        {files.map(({ name, content }) => (
          <li key={name}>
            <code>{name}</code>
            <span>{formatSize(content.size)}</span>
          </li>
        ))}
      </ul>
      {filesAre === "in" && <p>Whoever has the link can read {them}.</p>}
      {filesAre === "left out" && <p>Whoever opens it will need {them} too.</p>}
      {filesAre === "too big" && (
        <>
          <p>Send a project file instead. It holds everything.</p>
          <button
            className="primary"
            onClick={({ currentTarget }) => {
              currentTarget.closest<HTMLElement>("[popover]")?.hidePopover();
              void saveProjectFile();
            }}
          >
            Save a project file
          </button>
        </>
      )}
    </div>
  );
}
