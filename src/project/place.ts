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

/** Undefined if a link's parameters name no place. Whether the place exists is for the course to say. */
export function placeIn(
  parameters: Map<string, string>,
  language: LanguageId,
): Place | undefined {
  const [lesson, reference, step] = ["lesson", "reference", "step"].map(
    (name) => parameters.get(name),
  );
  if (lesson !== undefined)
    return { lesson, language, step: STEPS.find((s) => s === step) ?? "read" };
  return reference === undefined ? undefined : { reference, language };
}
