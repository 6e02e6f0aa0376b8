import type { Step } from "../project/place";
import {
  DEFAULT_SETTINGS,
  type LanguageId,
  type Program,
} from "../project/program";
import type { Edit, Lesson, LessonView } from "./lesson";

/** What a step puts in the editor. The settings are its own, since its prose counts on them. */
export function programOf(
  lesson: Lesson,
  step: Step,
  language: LanguageId,
): Program {
  const settings = {
    ...DEFAULT_SETTINGS,
    ...lesson.settings,
    ...(step === "reveal" && lesson.question.settings),
    ...(isChallenge(step) && lesson.challenge.settings),
  };
  const program = { language, code: codeOf(lesson, step, language), settings };
  return viewOf(lesson, step) === "Compare"
    ? { ...program, variant: lesson.program[language], side: "B" }
    : program;
}

export function viewOf(lesson: Lesson, step: Step): LessonView | undefined {
  if (isChallenge(step)) return lesson.challenge.view;
  return step === "reveal" ? lesson.question.view : lesson.view;
}

const isChallenge = (step: Step) => step === "challenge" || step === "solution";

function codeOf(lesson: Lesson, step: Step, language: LanguageId): string {
  const { program, question, challenge } = lesson;
  const code = program[language];
  if (step === "reveal") return edited(code, question.change, language);
  if (!isChallenge(step)) return code;
  const start = Array.isArray(challenge.start)
    ? edited(code, challenge.start, language)
    : challenge.start[language];
  return edited(start, step === "solution" ? challenge.solution : [], language);
}

export function edited(
  code: string,
  edits: Edit[],
  language: LanguageId,
): string {
  return edits.reduce((text, edit) => {
    const [from, to] = Array.isArray(edit) ? edit : edit[language];
    const parts = text.split(from);
    if (parts.length !== 2)
      throw new Error(
        `"${from}" occurs ${parts.length - 1} times in:\n${text}`,
      );
    return parts.join(to);
  }, code);
}

/** The lines that a question's change takes out and puts in, between those that stay. */
export function changedLines(
  lesson: Lesson,
  language: LanguageId,
): { removed: string[]; added: string[] } {
  const removed = lesson.program[language].split("\n");
  const added = codeOf(lesson, "reveal", language).split("\n");
  for (const end of [0, -1]) {
    while (removed.length > 0 && removed.at(end) === added.at(end)) {
      removed.splice(end, 1);
      added.splice(end, 1);
    }
  }
  return { removed, added };
}
