import type { JSX, ReactNode } from "react";
import type { Lesson } from "../../lessons/lesson";
import type { LessonPlace, Step } from "../../project/place";
import { goTo } from "../state/navigation";
import { notify } from "../state/notices";
import { editsAt, keepEdits } from "../state/place";
import { useProgram } from "../state/program";
import { Tabs } from "../Tabs";
import { useProgress } from "./progress";

export interface StepProps {
  lesson: Lesson;
  place: LessonPlace;
  next?: Lesson;
}

const FIRST_STEPS = {
  Read: "read",
  Predict: "predict",
  Challenge: "challenge",
} as const;
type Tab = keyof typeof FIRST_STEPS;

const TAB_OF: Record<Step, Tab> = {
  read: "Read",
  predict: "Predict",
  reveal: "Predict",
  challenge: "Challenge",
  solution: "Challenge",
};

interface Props {
  place: LessonPlace;
  /** The step's one button. */
  action: { label: string; perform(): void; isQuiet?: boolean };
  children: ReactNode;
}

/** A step's text, over the lesson's tabs and the way on. */
export function StepFrame({ place, action, children }: Props): JSX.Element {
  const known = useProgress(({ progress }) => progress.get(place.lesson));
  const isEdited = useProgram(() => editsAt(place) !== undefined);
  return (
    <>
      <div
        className="lesson-body"
        role="tabpanel"
        aria-label={TAB_OF[place.step]}
        tabIndex={0}
      >
        {children}
      </div>
      <div className="lesson-foot">
        <Tabs
          label="Parts of the lesson"
          tabs={Object.keys(FIRST_STEPS) as Tab[]}
          selected={TAB_OF[place.step]}
          onSelect={(tab) => goTo({ ...place, step: FIRST_STEPS[tab] })}
          counts={{ Challenge: known?.isSolved ? "✓" : "" }}
        />
        {isEdited && (
          <button className="small" onClick={() => reset(place)}>
            Reset
          </button>
        )}
        <button
          className={action.isQuiet ? "small" : "small onward"}
          onClick={action.perform}
        >
          {action.label}
        </button>
      </div>
    </>
  );
}

function reset(place: LessonPlace): void {
  const edits = editsAt(place);
  const show = (kept: typeof edits) => {
    keepEdits(place, kept);
    goTo(place);
  };
  show(undefined);
  notify({
    text: "The lesson’s own program is back.",
    action: { label: "Undo", perform: () => show(edits) },
  });
}
