import { useEffect, useState, type JSX } from "react";
import { carriesFiles } from "./start";

/** No one event ends every drag, but `dragover` repeats while one lasts. */
const QUIET_MS = 400;

export function DropHint(): JSX.Element | null {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    let timer: number | undefined;
    const end = () => setDragging(false);
    const over = (event: DragEvent) => {
      setDragging(carriesFiles(event));
      clearTimeout(timer);
      timer = window.setTimeout(end, QUIET_MS);
    };
    const listening = new AbortController();
    addEventListener("dragover", over, {
      capture: true,
      signal: listening.signal,
    });
    addEventListener("drop", end, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  if (!isDragging) return null;
  return (
    <div className="drop-hint">
      <strong>Drop data, a program or a Spark event log</strong>
      <span>
        A .scala or .ts file opens in the editor. Everything stays in this
        browser.
      </span>
    </div>
  );
}
