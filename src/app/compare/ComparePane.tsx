import "./compare.css";
import type { JSX } from "react";
import { codesOf, SIDES } from "../../project/variants";
import { ErrorBoundary } from "../picture/ErrorBoundary";
import { useBothRuns, useViews } from "../state/compare";
import { useProgram } from "../state/program";
import { showView } from "../state/view";
import { Tabs } from "../Tabs";
import { useClock } from "./clock";
import { PairedTimeline } from "./PairedTimeline";
import { Scores } from "./Scores";
import { usePairing } from "./use-pairing";
import { VariantPicture } from "./VariantPicture";

export default function ComparePane(): JSX.Element {
  usePairing();
  const pairing = useClock((state) => state.pairing);
  const ran = useBothRuns(({ code }) => code);
  const changed = useProgram(({ program }) =>
    SIDES.filter(
      (side) => ran[side] !== undefined && ran[side] !== codesOf(program)[side],
    ).join(" and "),
  );
  return (
    <div className="pane">
      <div className="pane-bar">
        <Tabs
          label="Pictures"
          tabs={useViews()}
          selected="Compare"
          onSelect={showView}
        />
        {changed && (
          <span className="badge">Code has changed in {changed}</span>
        )}
      </div>
      <div className="comparison">
        <ErrorBoundary resetOn={pairing}>
          <div className="variants">
            {SIDES.map((side) => (
              <VariantPicture key={side} side={side} />
            ))}
          </div>
          <Scores />
        </ErrorBoundary>
      </div>
      {pairing.slots > 0 && <PairedTimeline pairing={pairing} />}
    </div>
  );
}
