import "./variant-bar.css";
import type { JSX } from "react";
import { both, READY_PAIRS, SIDES } from "../../project/variants";
import {
  openPair,
  showSide,
  stopComparing,
  useBothRuns,
  useIsComparing,
  useSide,
} from "../state/compare";
import { Tabs } from "../Tabs";

/** Over the editor, in a comparison: which variant it and the panels under it show. */
export function VariantBar(): JSX.Element | null {
  const chosen = useSide();
  const hasFailed = useBothRuns(({ state }) => state === "failed");
  if (!useIsComparing()) return null;
  return (
    <div className="pane variant-bar">
      <Tabs
        label="Variants"
        tabs={SIDES}
        selected={chosen}
        onSelect={showSide}
        counts={both((side) => (hasFailed[side] ? "failed" : ""))}
      />
      <select
        className="small"
        aria-label="Ready pairs"
        value=""
        onChange={({ target }) => openPair(READY_PAIRS[Number(target.value)])}
      >
        <option value="" disabled hidden>
          Ready pairs
        </option>
        {READY_PAIRS.map(({ title }, index) => (
          <option key={title} value={index}>
            {title}
          </option>
        ))}
      </select>
      <button className="small" onClick={stopComparing}>
        Keep only {chosen}
      </button>
    </div>
  );
}
