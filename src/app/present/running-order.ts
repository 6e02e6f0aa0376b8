import { STEPS, type LessonPlace, type Step } from "../../project/place";

// A lesson is presented as slides. Each step opens on a *card*, its text beside the whole program,
// and the steps that have something new to watch go on to their picture.

export const hasPicture = (step: Step): boolean =>
  step !== "predict" && step !== "challenge";

/** The step before or after, in this lesson or its neighbour. Undefined past the course's ends. */
export function neighbourOf(
  place: LessonPlace,
  direction: 1 | -1,
  course: string[],
): LessonPlace | undefined {
  const all = course.flatMap((lesson) =>
    STEPS.map((step) => ({ ...place, lesson, step })),
  );
  const index = all.findIndex(
    ({ lesson, step }) => lesson === place.lesson && step === place.step,
  );
  return all[index + direction];
}
