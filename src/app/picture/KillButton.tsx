import type { JSX } from "react";
import { useIsStale } from "../state/run";
import { killNow } from "../state/settings";

export function KillButton({ executor }: { executor: number }): JSX.Element {
  const isStale = useIsStale();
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
