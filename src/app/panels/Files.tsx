import type { JSX } from "react";
import { Icon } from "../Icon";
import { useFiles } from "../state/file-list";
import { countWordsOf, removeFile } from "../state/files";

export function Files(): JSX.Element {
  const files = useFiles((state) => state.files);
  return (
    <>
      <ul className="files">
        {files.map(({ name, content }) => (
          <li key={name}>
            <code title={name}>{name}</code>
            <span>{formatSize(content.size)}</span>
            <button className="small" onClick={() => countWordsOf(name)}>
              Count its words
            </button>
            <button
              className="bare"
              aria-label={`Remove ${name}`}
              onClick={() => removeFile(name)}
            >
              <Icon name="close" />
            </button>
          </li>
        ))}
      </ul>
      <p className="hint">
        Drop a text file anywhere on the page, then read it with{" "}
        <code>sc.textFile("name.txt")</code>. It stays in this browser.
      </p>
    </>
  );
}

function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6
    ? `${Math.round(bytes / 1000)} kB`
    : `${(bytes / 1e6).toFixed(1)} MB`;
}
