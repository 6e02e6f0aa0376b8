import { detectLanguage } from "./detect-language";
import type { Draft } from "./drafts";
import { EXAMPLES, freshSettings, twinsOf } from "./examples";
import type { LanguageId, Program } from "./program";
import { comparing, readyPairOf } from "./variants";

/** A program in the editor. An example or a link that has not been edited has no draft. */
export interface Opened {
  program: Program;
  draftId?: string;
}

export interface Switch {
  opened: Opened;
  /** The user's own program, if the switch took it out of the editor. */
  setAside?: Opened;
}

/** What choosing the other language opens. `last` is the switch before this one. */
export function switchLanguage(
  current: Opened,
  language: LanguageId,
  drafts: Draft[],
  last?: Switch,
): Switch {
  const { program } = current;
  const twin = twinOf(program, language);
  // A draft may have been edited since it was set aside.
  const latest = ({ program, draftId }: Opened): Opened => ({
    program: drafts.find(({ id }) => id === draftId)?.program ?? program,
    draftId,
  });
  const earlier =
    last?.setAside?.program.language === language
      ? latest(last.setAside)
      : undefined;

  if (twin) {
    const isUndoing = last?.opened.program.code === program.code;
    return { opened: (isUndoing && earlier) || { program: twin } };
  }
  const suits = (code = "") =>
    code.trim() === "" || detectLanguage(code) === language;
  if (suits(program.code) && suits(program.variant))
    return { opened: { ...current, program: { ...program, language } } };

  const draft = drafts.find(
    (each) => each.program.language === language && each.program.code.trim(),
  );
  const resumed = draft && { program: draft.program, draftId: draft.id };
  const example = {
    language,
    code: EXAMPLES[0].code[language],
    settings: freshSettings(program.settings),
  };
  return {
    opened: earlier ?? resumed ?? { program: example },
    setAside: current,
  };
}

/** The same in another language, if all of a program's code is untouched examples. */
function twinOf(program: Program, language: LanguageId): Program | undefined {
  const pair = readyPairOf(program);
  if (pair)
    return comparing(
      { ...program, language },
      pair.code[language],
      program.side,
    );
  const translate = (code: string) => twinsOf({ ...program, code })?.[language];
  const code = translate(program.code);
  if (code === undefined) return undefined;
  if (program.variant === undefined) return { ...program, language, code };
  const variant = translate(program.variant);
  return variant ? { ...program, language, code, variant } : undefined;
}
