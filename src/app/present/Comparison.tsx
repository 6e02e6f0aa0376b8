import { useEffect, type JSX } from "react";
import { SIDES, type Side } from "../../project/variants";
import { stepAt } from "../../views/flow/scene";
import { lineAt } from "../../views/flow/stops";
import { seekBoth, useClock } from "../compare/clock";
import ComparePane from "../compare/ComparePane";
import { useBothRuns } from "../state/compare";
import { linesOf } from "./excerpts";
import { CodeLine } from "./Listing";

/** Both variants' pictures, which wait for the speaker. */
export function Comparison(): JSX.Element {
  const pairing = useClock((state) => state.pairing);
  useEffect(() => {
    if (useClock.getState().isPlaying) seekBoth(0);
  }, [pairing]);
  return <ComparePane />;
}

/** Each variant's line at work. */
export function ComparedCode(): JSX.Element {
  return (
    <section className="current-code" aria-label="Current code">
      {SIDES.map((side) => (
        <VariantLine key={side} side={side} />
      ))}
    </section>
  );
}

function VariantLine({ side }: { side: Side }): JSX.Element {
  const { pairing, position } = useClock();
  const run = SIDES.indexOf(side);
  const scene = pairing.scene(run, pairing.jobAt(run, position));
  const time = pairing.timeAt(run, position);
  const code = useBothRuns((state) => state.code)[side];
  const line = scene && code && linesOf(code)[lineAt(scene, time) - 1];
  return (
    <div className="variant-line">
      <b>{side}</b>
      {line && (
        <CodeLine
          line={line}
          isCurrent
          isWide={scene.steps[stepAt(scene, time)].tone === "wide"}
        />
      )}
    </div>
  );
}
