import type { JSX } from "react";
import { LESSONS } from "../../lessons/lessons";
import { usePlace } from "../state/place";
import { useProgram } from "../state/program";
import { PlaceLink } from "./PlaceLink";
import { useProgress } from "./progress";

export function CourseList(): JSX.Element {
  const language = useProgram(({ program }) => program.language);
  const progress = useProgress((state) => state.progress);
  const open = usePlace(
    ({ place }) => place && "lesson" in place && place.lesson,
  );
  const solved = LESSONS.filter(({ id }) => progress.get(id)?.isSolved).length;
  return (
    <>
      <div className="course-summary">
        <p>
          Read a little, predict what a change will do, then solve a challenge.
        </p>
        <label>
          {solved} of {LESSONS.length} solved
          <progress value={solved} max={LESSONS.length} />
        </label>
      </div>
      <ol className="course">
        {LESSONS.map(({ id, title }, index) => {
          const known = progress.get(id);
          return (
            <li key={id}>
              <PlaceLink
                place={{ lesson: id, step: "read", language }}
                isCurrent={id === open}
              >
                <span className="number">{index + 1}</span>
                <span className="title">{title}</span>
                {known?.isSolved ? (
                  <span className="badge solved">✓ Solved</span>
                ) : (
                  known && <span className="badge">Started</span>
                )}
              </PlaceLink>
            </li>
          );
        })}
      </ol>
    </>
  );
}
