import "../compare/compare.css";
import { useEffect, useMemo, type JSX } from "react";
import { SIDES, type Side } from "../../project/variants";
import { outputToCome } from "../../views/flow/printing";
import { stepAt } from "../../views/flow/scene";
import { lineAt } from "../../views/flow/stops";
import { seekBoth, useClock } from "../compare/clock";
import { Scores } from "../compare/Scores";
import { usePairing } from "../compare/use-pairing";
import { VariantPicture } from "../compare/VariantPicture";
import { ErrorBoundary } from "../picture/ErrorBoundary";
import { useBothRuns } from "../state/compare";
import { linesOf } from "./excerpts";
import { CodeLine } from "./Listing";
import { Printed } from "./OutputSoFar";

/** Side by side, since a slide is wide: each variant with its own line, sentence and output. */
export function Comparison(): JSX.Element {
  usePairing();
  const pairing = useClock((state) => state.pairing);
  // New runs wait for the speaker.
  useEffect(() => {
    if (useClock.getState().isPlaying) seekBoth(0);
  }, [pairing]);
  return (
    <div className="presented-pair">
      <ErrorBoundary resetOn={pairing}>
        {SIDES.map((side) => (
          <Variant key={side} side={side} />
        ))}
        <Scores />
      </ErrorBoundary>
    </div>
  );
}

function Variant({ side }: { side: Side }): JSX.Element {
  const { pairing, position } = useClock();
  const run = SIDES.indexOf(side);
  const scene = useClock(() =>
    pairing.scene(run, pairing.jobAt(run, position)),
  );
  const time = pairing.timeAt(run, position);
  const { code, output } = useBothRuns(({ code, output }) => ({
    code,
    output,
  }))[side];
  const toComeAt = useMemo(() => scene && outputToCome(scene), [scene]);
  const line = scene && code && linesOf(code)[lineAt(scene, time) - 1];
  return (
    <div className="presented-variant">
      <div className="current-code">
        <b>{side}</b>
        {line && (
          <CodeLine
            line={line}
            isCurrent
            isWide={scene.steps[stepAt(scene, time)].tone === "wide"}
          />
        )}
      </div>
      <VariantPicture side={side} />
      <Printed
        output={output}
        toCome={toComeAt?.(time) ?? []}
        most={2}
        of={side}
      />
    </div>
  );
}
