import { useEffect, useState, type JSX } from "react";
import type { Preview } from "../../project/file-import";

/** The first lines of a file, once they have been read. */
export function TextPreview({
  load,
}: {
  load(): Promise<Preview>;
}): JSX.Element | null {
  const [preview, setPreview] = useState<Preview | "failed">();
  useEffect(() => {
    let isWanted = true;
    void load()
      .catch(() => "failed" as const)
      .then((loaded) => isWanted && setPreview(loaded));
    return () => void (isWanted = false);
  }, [load]);

  if (!preview) return null;
  if (preview === "failed")
    return <p className="hint">It could not be read.</p>;
  if (preview.text === "") return <p className="hint">It is empty.</p>;
  return (
    <>
      <pre className="preview">{preview.text}</pre>
      {preview.isCut && <p className="hint">Only its start is shown.</p>}
    </>
  );
}
