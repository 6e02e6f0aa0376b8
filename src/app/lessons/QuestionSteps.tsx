import { useState, type JSX } from "react";
import { changedLines } from "../../lessons/programs";
import { goTo } from "../state/navigation";
import { record, useProgress } from "./progress";
import { Prose } from "./Prose";
import { StepFrame, type StepProps } from "./StepFrame";

export function Read({ lesson, place }: StepProps): JSX.Element {
  const perform = () => goTo({ ...place, step: "predict" });
  return (
    <StepFrame place={place} action={{ label: "Continue", perform }}>
      <p>
        <Prose text={lesson.text} />
      </p>
    </StepFrame>
  );
}

export function Predict({ lesson, place }: StepProps): JSX.Element {
  const [chosen, choose] = useState<string | null>(null);
  const { text, choices } = lesson.question;
  const { removed, added } = changedLines(lesson, place.language);
  const perform = () => {
    record({ lesson: lesson.id, prediction: chosen });
    goTo({ ...place, step: "reveal" });
  };
  const action =
    chosen === null
      ? { label: "Skip and reveal", perform, isQuiet: true }
      : { label: "Reveal", perform };
  return (
    <StepFrame place={place} action={action}>
      <p id="question">
        <Prose text={text} />
      </p>
      {added.length > 0 && (
        <pre className="change">
          {removed.map((line, at) => (
            <del key={at}>− {line}</del>
          ))}
          {added.map((line, at) => (
            <ins key={at}>+ {line}</ins>
          ))}
        </pre>
      )}
      <div className="choices" role="radiogroup" aria-labelledby="question">
        {choices.map((choice) => (
          <label key={choice}>
            <input
              type="radio"
              name="prediction"
              checked={choice === chosen}
              onChange={() => choose(choice)}
            />
            {choice}
          </label>
        ))}
      </div>
    </StepFrame>
  );
}

export function Reveal({ lesson, place }: StepProps): JSX.Element {
  const said = useProgress(
    ({ progress }) => progress.get(lesson.id)?.prediction,
  );
  const { text, answer, why } = lesson.question;
  const perform = () => goTo({ ...place, step: "challenge" });
  return (
    <StepFrame place={place} action={{ label: "Continue", perform }}>
      <p className="aside">
        <Prose text={text} />
      </p>
      <p>
        {said === answer ? (
          <strong className="met">✓ Right: {answer}.</strong>
        ) : (
          <strong>
            {said && `You said “${said}”. `}Answer: {answer}.
          </strong>
        )}{" "}
        <Prose text={why} />
      </p>
    </StepFrame>
  );
}
