import { LESSONS } from "../../lessons/lessons";
import { programOf, viewOf } from "../../lessons/programs";
import type { LessonPlace } from "../../project/place";
import { shorten } from "../../views/text-fit";
import type { Entry } from "../state/navigation";
import { editsAt } from "../state/place";

export function entryOf(place: LessonPlace): Entry {
  const lesson = LESSONS.find(({ id }) => id === place.lesson);
  if (!lesson)
    return {
      message: `There is no lesson “${shorten(place.lesson, 40)}”. The Lessons button lists them all.`,
    };
  const program =
    editsAt(place) ?? programOf(lesson, place.step, place.language);
  const view = viewOf(lesson, place.step);
  // The learner may have ended the comparison that the step opens with, or begun one.
  if (program.variant !== undefined) return { program, view: "Compare" };
  return { program, view: view === "Compare" ? undefined : view };
}
