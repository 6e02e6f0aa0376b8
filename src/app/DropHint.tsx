import { useEffect, useState, type JSX } from "react";
import { flushSync } from "react-dom";
import { carriesFiles } from "./dropped-files";

/**
 * It covers the page from the moment that a drag enters. A drop is lost if the element under it
 * has just been replaced, as those of the picture are.
 */
export function DropHint(): JSX.Element {
  const [isDragging, setDragging] = useState(false);
  const end = () => setDragging(false);
  useEffect(() => {
    const begin = (event: DragEvent) =>
      flushSync(() => setDragging(carriesFiles(event)));
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("dragenter", begin, options);
    addEventListener("drop", () => setDragging(false), options);
    return () => listening.abort();
  }, []);

  return (
    <div
      className="drop-hint"
      hidden={!isDragging}
      onDragLeave={end}
      // A drag sends none of these, so one means that it ended unannounced.
      onPointerMove={end}
    >
      <strong>Drop data, a program or a Spark event log</strong>
      <span>
        A .scala or .ts file opens in the editor. Everything stays in this
        browser.
      </span>
    </div>
  );
}
