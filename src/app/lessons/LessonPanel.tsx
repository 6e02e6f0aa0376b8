import "./lesson.css";
import { useLayoutEffect, useRef, type JSX } from "react";
import { LESSONS } from "../../lessons/lessons";
import { fragmentOf, type LessonPlace, type Step } from "../../project/place";
import { Icon } from "../Icon";
import { goTo, leavePlace } from "../state/navigation";
import { showCatalogue } from "../state/place";
import { Challenge, Solution } from "./ChallengeSteps";
import { Predict, Read, Reveal } from "./QuestionSteps";
import type { StepProps } from "./StepFrame";

const STEP_VIEWS: Record<Step, (props: StepProps) => JSX.Element> = {
  read: Read,
  predict: Predict,
  reveal: Reveal,
  challenge: Challenge,
  solution: Solution,
};

export default function LessonPanel({
  place,
}: {
  place: LessonPlace;
}): JSX.Element {
  const index = LESSONS.findIndex(({ id }) => id === place.lesson);
  const lesson = LESSONS[index];
  const StepView = STEP_VIEWS[place.step];
  const panel = useRef<HTMLElement>(null);
  const lastFocused = useRef<HTMLElement>(null);

  // A step's controls go with it, and the keyboard must not be sent back to the top of the page.
  useLayoutEffect(() => {
    const last = lastFocused.current;
    if (!last || document.activeElement !== document.body) return;
    const successor =
      last.role === "tab" ? "[aria-selected=true]" : ".lesson-body";
    panel.current!.querySelector<HTMLElement>(successor)?.focus();
  }, [place]);

  const turn = (by: number, label: string, icon: "back" | "next") => (
    <button
      className="bare"
      aria-label={label}
      disabled={!LESSONS[index + by]}
      onClick={() =>
        goTo({ ...place, lesson: LESSONS[index + by].id, step: "read" })
      }
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <section
      ref={panel}
      className="pane lesson"
      aria-label="Lesson"
      onFocus={({ target }) => (lastFocused.current = target)}
    >
      <div className="lesson-head">
        <button
          className="small position"
          title="All lessons"
          onClick={() => showCatalogue("Lessons")}
        >
          {index + 1} of {LESSONS.length}
        </button>
        <h2>{lesson.title}</h2>
        {turn(-1, "Previous lesson", "back")}
        {turn(1, "Next lesson", "next")}
        <button
          className="bare"
          aria-label="Leave the lesson"
          onClick={leavePlace}
        >
          <Icon name="close" />
        </button>
      </div>
      <StepView
        key={fragmentOf(place)}
        lesson={lesson}
        place={place}
        next={LESSONS.at(index + 1)}
      />
    </section>
  );
}
