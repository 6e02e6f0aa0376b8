import type { JSX } from "react";
import {
  startComparing,
  stopComparing,
  useIsComparing,
} from "../state/compare";

export function CompareButton(): JSX.Element {
  const isComparing = useIsComparing();
  return (
    <button
      className="compare"
      aria-pressed={isComparing}
      onClick={isComparing ? stopComparing : startComparing}
    >
      Compare
    </button>
  );
}
