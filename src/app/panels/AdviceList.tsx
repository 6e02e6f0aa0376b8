import "./advice.css";
import type { JSX } from "react";
import { adviceFor } from "../../trace/advice";
import { wordAdvice } from "../../views/advice-wording";
import { Sentence } from "../Sentence";
import { showInEditor } from "../state/editor-focus";
import { useProgram } from "../state/program";
import { useRun } from "../state/run";
import { openShuffle } from "../state/shuffle";
import { Capped } from "./Capped";

export default function AdviceList(): JSX.Element {
  const trace = useRun((state) => state.trace);
  const own = useProgram(({ program }) => program.language);
  const language =
    useRun(({ imported }) => imported?.file.program?.language) ?? own;
  if (!trace || adviceFor(trace).length === 0)
    return (
      <p className="hint">
        {trace
          ? "Nothing to advise."
          : "Advice comes from a run that has ended."}{" "}
        This looks for groups that are only reduced, an RDD computed twice, a
        skewed partition, and a map that drops a partitioner.
      </p>
    );
  return (
    <Capped items={adviceFor(trace)}>
      {(advice, index) => {
        const { title, text, fix } = wordAdvice(trace, advice, language);
        return (
          <article key={index} className="advice">
            <h2>
              <button onClick={() => showInEditor(advice.call)}>
                Line {advice.call.line}
              </button>{" "}
              {title}
            </h2>
            <p>
              <Sentence phrases={text} />
            </p>
            {fix && <pre>{fix}</pre>}
            {"shuffle" in advice && (
              <button onClick={() => openShuffle(advice.shuffle)}>
                Open the shuffle
              </button>
            )}
          </article>
        );
      }}
    </Capped>
  );
}
