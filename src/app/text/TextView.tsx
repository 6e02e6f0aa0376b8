import "./text.css";
import { memo, useMemo, type JSX } from "react";
import { flowInWords } from "../../views/flow/in-words";
import type { Flow } from "../../views/flow/model";
import type { Scene } from "../../views/flow/scene";
import { Capped } from "../panels/Capped";
import { Sentence } from "../Sentence";
import { useStepIndex } from "../state/player";

/** The Data flow picture as headings and lists, for a screen reader or for copying. */
export default function TextView({ scene }: { scene: Scene }): JSX.Element {
  return (
    <div className="text-view" tabIndex={0}>
      <Steps scene={scene} />
      <Partitions flow={scene.flow} />
    </div>
  );
}

function Steps({ scene }: { scene: Scene }): JSX.Element {
  const current = useStepIndex();
  return (
    <div>
      <h2>What happens</h2>
      <Capped items={scene.steps}>
        {({ lead, sentence }, index) => (
          <p key={index} aria-current={index === current ? "step" : undefined}>
            <strong>{lead}</strong> <Sentence phrases={sentence} />
          </p>
        )}
      </Capped>
    </div>
  );
}

const Partitions = memo(function Partitions({ flow }: { flow: Flow }) {
  const stages = useMemo(() => flowInWords(flow), [flow]);
  return (
    <div>
      {stages.map(({ words, entries }, stage) => (
        <section key={stage}>
          <h2>
            <Sentence phrases={words} />
          </h2>
          {entries.map(({ words, entries }, operation) => (
            <section key={operation}>
              <h3>
                <Sentence phrases={words} />
              </h3>
              <ul>
                {entries.map(({ words }, partition) => (
                  <li key={partition}>
                    <Sentence phrases={words} />
                  </li>
                ))}
              </ul>
            </section>
          ))}
        </section>
      ))}
    </div>
  );
});
