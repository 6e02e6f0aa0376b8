import type { JSX } from "react";
import { useIsStale, useRun } from "../state/run";
import { killNow } from "../state/settings";

export function KillButton({
  executor,
}: {
  executor: number;
}): JSX.Element | null {
  const isStale = useIsStale();
  // A kill runs the program again, and a file's program is never run.
  if (useRun((state) => state.imported)) return null;
  return (
    <button
      className="kill"
      aria-label={`Kill executor ${executor}`}
      title={
        isStale
          ? "The code has changed. Run it first."
          : `Kill executor ${executor} at this moment, and play on`
      }
      disabled={isStale}
      onClick={() => killNow(executor)}
    >
      Kill
    </button>
  );
}
