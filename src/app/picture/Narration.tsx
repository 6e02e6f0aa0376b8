import { sort, sum } from "d3-array";
import { useMemo, type JSX } from "react";
import type { Step } from "../../views/flow/narration";
import type { Scene } from "../../views/flow/scene";
import { Sentence } from "../Sentence";
import { usePlayer, useStepIndex } from "../state/player";
import { useRun } from "../state/run";

/** How many of a job's longest sentences hold the bar open. */
const PROPS = 4;
/** Code is wider than prose. */
const CODE_WIDTH = 1.2;

const lengthOf = ({ lead, sentence }: Step): number =>
  lead.length +
  sum(sentence, (phrase) =>
    typeof phrase === "string"
      ? phrase.length
      : CODE_WIDTH * phrase.code.length,
  );

export function Narration({ scene }: { scene: Scene }): JSX.Element {
  const { tone, lead, sentence } = scene.steps[useStepIndex()];
  const isPlaying = usePlayer((state) => state.isPlaying);
  const longest = useMemo(
    () => sort(scene.steps, (step) => -lengthOf(step)).slice(0, PROPS),
    [scene],
  );
  return (
    <div className={`narration steady ${tone}`}>
      <p aria-live={isPlaying ? "off" : "polite"} aria-atomic="true">
        <span>
          <strong>{lead}</strong> <Sentence phrases={sentence} />
        </span>
      </p>
      {longest.map((step, index) => (
        <Prop key={index} step={step} />
      ))}
    </div>
  );
}

/** Takes a sentence's room. Its words are only in the style sheet, so nothing reads or finds them. */
function Prop({ step }: { step: Step }): JSX.Element {
  return (
    <div className="prop">
      <strong data-text={`${step.lead} `} />
      {step.sentence.map((phrase, index) =>
        typeof phrase === "string" ? (
          <span key={index} data-text={phrase} />
        ) : (
          <code key={index} data-text={phrase.code} />
        ),
      )}
    </div>
  );
}

/** For a program that ran no job. */
export function LazyNarration(): JSX.Element {
  const hasFailed = useRun(({ state }) => state === "failed");
  return (
    <div className={hasFailed ? "narration failed" : "narration"}>
      {hasFailed ? (
        <p>
          <strong>Nothing ran:</strong> the program failed first. This is the
          lineage that it had built by then.
        </p>
      ) : (
        <p>
          <strong>Nothing ran, because transformations are lazy.</strong> They
          only build this lineage. An action, such as <code>collect()</code> or{" "}
          <code>count()</code>, makes Spark compute it.
        </p>
      )}
    </div>
  );
}
