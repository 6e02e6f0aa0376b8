import type { JSX } from "react";
import type { Scene } from "../../views/flow/scene";
import { Sentence } from "../Sentence";
import { useStepIndex } from "../state/player";
import { useRun } from "../state/run";

export function Narration({ scene }: { scene: Scene }): JSX.Element {
  const { tone, lead, sentence } = scene.steps[useStepIndex()];
  return (
    <div className={`narration ${tone}`}>
      <p>
        <strong>{lead}</strong> <Sentence phrases={sentence} />
      </p>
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
