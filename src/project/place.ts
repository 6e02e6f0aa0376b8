import type { LanguageId } from "./program";

/** Each step of a lesson has a program of its own. */
export const STEPS = [
  "read",
  "predict",
  "reveal",
  "challenge",
  "solution",
] as const;
export type Step = (typeof STEPS)[number];

export interface LessonPlace {
  lesson: string;
  step: Step;
  language: LanguageId;
}

export interface ReferencePlace {
  reference: string;
  language: LanguageId;
}

/** A step of a lesson, or an operation's example. A link names it instead of carrying its code. */
export type Place = LessonPlace | ReferencePlace;

export function fragmentOf(place: Place): string {
  const language = place.language === "ts" ? "" : `&lang=${place.language}`;
  if ("reference" in place) return `#reference=${place.reference}${language}`;
  const step = place.step === "read" ? "" : `&step=${place.step}`;
  return `#lesson=${place.lesson}${language}${step}`;
}

/** Of a link with a `lesson` or a `reference`. Whether that exists is for the course to say. */
export function placeIn(
  parameters: Map<string, string>,
  language: LanguageId,
): Place {
  const lesson = parameters.get("lesson");
  if (lesson === undefined)
    return { reference: parameters.get("reference")!, language };
  const step = STEPS.find((each) => each === parameters.get("step")) ?? "read";
  return { lesson, step, language };
}
