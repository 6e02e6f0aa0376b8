import { useEffect, useRef, type JSX } from "react";
import { Icon } from "../Icon";
import { BriefNotice } from "../Notices";
import { addFiles } from "../state/files";
import { Brand, ThemeButton } from "../toolbar/Toolbar";
import { openRecord } from "./opening";
import { pickRecord } from "./pick";
import { closeImported, type Imported } from "./state";

/** The toolbar while a file is shown. It has nothing to run, so it leads back. */
export function ImportedBar({ imported }: { imported: Imported }): JSX.Element {
  const { name, offered, file, logs, log } = imported;
  const title = useRef<HTMLElement>(null);
  // What had the focus has just gone.
  useEffect(() => title.current!.focus(), [offered]);
  return (
    <header className="toolbar imported-bar">
      <Brand />
      <button className="primary" onClick={closeImported}>
        <Icon name="back" />
        Back to my program
      </button>
      <span className="badge">
        {file.trace?.log ? "Spark event log" : "Trace file"}
      </span>
      <strong ref={title} tabIndex={-1} title={name}>
        {name}
      </strong>
      {logs.length > 1 && (
        <select
          aria-label="Log"
          value={log}
          onChange={({ target }) =>
            void openRecord({ offered, log: Number(target.value) })
          }
        >
          {logs.map((each, place) => (
            <option key={place} value={place}>
              {each} ({place + 1} of {logs.length})
            </option>
          ))}
        </select>
      )}
      <BriefNotice />
      <button
        onClick={() => {
          closeImported();
          void addFiles(offered, true);
        }}
      >
        Use it as data
      </button>
      <button onClick={() => pickRecord("file")}>Open another</button>
      <ThemeButton />
    </header>
  );
}
