import { useEffect, useMemo, useRef, type JSX } from "react";
import {
  describeFailedTask,
  summarizeProblem,
  type Problem,
} from "../../trace/problem";
import { splitOutput } from "../../views/flow/printing";
import { formatCount } from "../../views/wording";
import { showInEditor } from "../state/editor-focus";
import { OUTPUT_LIMIT, useRun } from "../state/run";
import { blocksOf } from "./output-blocks";
import { MissedFiles } from "./Permission";
import { useOutputToCome } from "./to-come";
import { readRemedy } from "./remedy";

export function Output(): JSX.Element {
  const { output, isOutputCut, wasStopped, problem, state, saved, trace } =
    useRun();
  const hasResults = useRun(({ trace }) =>
    trace?.actions.some(({ result }) => result),
  );
  const blocks = useMemo(() => blocksOf(output), [output]);
  const toCome = useOutputToCome();
  return (
    <>
      <div
        className="output"
        role="log"
        aria-label="Output"
        // Once the run is over, only the look of its text changes.
        aria-live={state === "running" ? "polite" : "off"}
      >
        {blocks.map(({ text, offset }) => (
          <div
            key={offset}
            style={{
              containIntrinsicHeight: `auto ${text.split("\n").length * 20}px`,
            }}
          >
            {splitOutput(text, offset, toCome).map((piece, index) =>
              piece.isToCome ? (
                <span key={index} className="to-come">
                  {piece.text}
                </span>
              ) : (
                piece.text
              ),
            )}
          </div>
        ))}
      </div>
      {toCome.length > 0 && toCome[0][0] < output.length && (
        <p className="hint">
          <span className="to-come">Dotted text</span> is not printed yet at
          this point.
        </p>
      )}
      {isOutputCut && (
        <p className="hint">
          Only the first {formatCount(OUTPUT_LIMIT)} characters are shown.
        </p>
      )}
      {wasStopped && <p className="hint">Stopped.</p>}
      {state === "done" && output === "" && (
        <p className="hint">
          Nothing was printed.
          {hasResults && " What the actions returned is under Results."}
        </p>
      )}
      {saved.length > 0 && (
        <p className="hint">What the program saved is under Files.</p>
      )}
      {trace?.notes.map(({ position, text }, index) => (
        <p key={index} className="remark" role="note">
          <button onClick={() => showInEditor(position)}>
            Line {position.line}
          </button>{" "}
          {text}
        </p>
      ))}
      {problem && <ProblemCard problem={problem} />}
      <MissedFiles />
    </>
  );
}

function ProblemCard({ problem }: { problem: Problem }): JSX.Element {
  const { type, message, position, task, advice } = problem;
  const card = useRef<HTMLDivElement>(null);
  useEffect(
    () => void card.current!.scrollIntoView({ block: "nearest" }),
    [problem],
  );
  return (
    <div ref={card} className="problem" role="alert">
      <strong>
        {position && `Line ${position.line}: `}
        {summarizeProblem(problem)}
      </strong>
      {task && <p>{describeFailedTask(task)}</p>}
      {advice && <Remedy advice={advice} />}
      {task && summarizeProblem(problem) !== `${type}: ${message}` && (
        <p className="headline">{`${type}: ${message}`}</p>
      )}
    </div>
  );
}

function Remedy({ advice }: { advice: string }): JSX.Element {
  const { chain, text, fixes } = readRemedy(advice);
  const items = (texts: string[]) =>
    texts.map((each, index) => <li key={index}>{each}</li>);
  return (
    <>
      {chain.length > 0 && (
        <ol className="chain" aria-label="How the task reaches it">
          {items(chain)}
        </ol>
      )}
      <p>{text}</p>
      {fixes.length > 0 && <ul aria-label="Fixes">{items(fixes)}</ul>}
    </>
  );
}
