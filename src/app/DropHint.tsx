import { useEffect, useState, type JSX } from "react";
import { flushSync } from "react-dom";
import { carriesFiles } from "./start";

/** No one event ends every drag, but `dragover` repeats while one lasts. */
const QUIET_MS = 400;

/**
 * It covers the page as soon as a drag enters, and is never unmounted. A drop is lost if the
 * element under it has just been replaced, as those of the picture are.
 */
export function DropHint(): JSX.Element {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    let timer: number | undefined;
    const end = () => setDragging(false);
    const over = (event: DragEvent) => {
      flushSync(() => setDragging(carriesFiles(event)));
      clearTimeout(timer);
      timer = window.setTimeout(end, QUIET_MS);
    };
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("dragenter", over, options);
    addEventListener("dragover", over, options);
    addEventListener("drop", end, options);
    return () => listening.abort();
  }, []);

  return (
    <div className="drop-hint" hidden={!isDragging}>
      <strong>Drop data, a program or a Spark event log</strong>
      <span>
        A .scala or .ts file opens in the editor. Everything stays in this
        browser.
      </span>
    </div>
  );
}
