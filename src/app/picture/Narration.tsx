import type { JSX } from "react";
import type { Trace } from "../../trace/trace";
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

/** For a lineage that no job used. */
export function LazyNarration({ trace }: { trace: Trace }): JSX.Element {
  const hasFailed = useRun(({ state }) => state === "failed");
  const lead =
    trace.jobs.length === 0 ? "Nothing ran" : "These were never computed";
  return (
    <div className={hasFailed ? "narration failed" : "narration"}>
      {hasFailed ? (
        <p>
          <strong>{lead}:</strong> the program failed first. This is the lineage
          that it had built by then.
        </p>
      ) : (
        <p>
          <strong>{lead}, because transformations are lazy.</strong> They only
          build this lineage. An action, such as <code>collect()</code> or{" "}
          <code>count()</code>, makes Spark compute it.
        </p>
      )}
    </div>
  );
}
