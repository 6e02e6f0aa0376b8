import { useState, type JSX } from "react";
import type { Finding } from "../../lessons/goals";
import { goTo } from "../state/navigation";
import { showCatalogue } from "../state/place";
import { useIsStale, useRunState } from "../state/run";
import { Prose } from "./Prose";
import { StepFrame, type StepProps } from "./StepFrame";
import { useFindings } from "./use-findings";

export function Challenge({ lesson, place, next }: StepProps): JSX.Element {
  const { text, hint, why } = lesson.challenge;
  const { findings, isCurrent } = useFindings(lesson);
  const [showsHint, setShowsHint] = useState(false);
  const isStale = useIsStale();
  const isStopped = useRunState((state) => state === "idle");
  const waits = isStale || isStopped;
  const unmet = findings.filter(({ isMet }) => !isMet);
  const isSolved = isCurrent && !waits && unmet.length === 0;

  const onward = next
    ? {
        label: "Continue",
        perform: () => goTo({ ...place, lesson: next.id, step: "read" }),
      }
    : { label: "Finish", perform: () => showCatalogue("Lessons") };
  const help = showsHint
    ? { label: "Solution", perform: () => goTo({ ...place, step: "solution" }) }
    : { label: "Hint", perform: () => setShowsHint(true) };

  return (
    <StepFrame
      place={place}
      action={isSolved ? onward : { ...help, isQuiet: true }}
    >
      <p>
        <Prose text={text} />
      </p>
      <div role="status" aria-label="Check">
        {isSolved ? (
          <p>
            <strong className="met">✓ Solved.</strong> <Prose text={why} />
          </p>
        ) : (
          <>
            <ul className="findings">
              {unmet.map((finding) => (
                <FindingRow key={finding.wanted} {...finding} />
              ))}
            </ul>
            <p className="aside">
              {waits
                ? "Press Run to check this code."
                : isCurrent
                  ? `Conditions met: ${findings.length - unmet.length} of ${findings.length}. Each run is checked.`
                  : "Checking…"}
            </p>
          </>
        )}
      </div>
      <div aria-live="polite">
        {showsHint && !isSolved && (
          <p className="hint" ref={bringIntoView}>
            <strong>Hint.</strong> <Prose text={hint} />
          </p>
        )}
      </div>
    </StepFrame>
  );
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

function FindingRow({ wanted, found }: Finding): JSX.Element {
  return (
    <li>
      <span className="unmet" role="img" aria-label="Not met">
        ✕
      </span>
      <span>
        <Prose text={wanted} />
        <span className="aside">
          {" · "}
          <Prose text={found} />
        </span>
      </span>
    </li>
  );
}

export function Solution({ lesson, place }: StepProps): JSX.Element {
  const perform = () => goTo({ ...place, step: "challenge" });
  return (
    <StepFrame place={place} action={{ label: "Back to mine", perform }}>
      <p>
        <strong>A solution.</strong> <Prose text={lesson.challenge.why} />
      </p>
      <p className="aside">Your own attempt is kept.</p>
    </StepFrame>
  );
}
