import { detectLanguage } from "./detect-language";
import type { Draft } from "./drafts";
import { EXAMPLES, freshSettings, twinsOf } from "./examples";
import type { LanguageId, Program } from "./program";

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
  const twins = twinsOf(program);
  const withCode = (code: string): Opened => ({
    program: { ...program, language, code },
  });
  // A draft may have been edited since it was set aside.
  const latest = ({ program, draftId }: Opened): Opened => ({
    program: drafts.find(({ id }) => id === draftId)?.program ?? program,
    draftId,
  });
  const earlier =
    last?.setAside?.program.language === language
      ? latest(last.setAside)
      : undefined;

  if (twins) {
    const isUndoing = last?.opened.program.code === program.code;
    return { opened: (isUndoing && earlier) || withCode(twins[language]) };
  }
  if (program.code.trim() === "" || detectLanguage(program.code) === language)
    return { opened: { ...withCode(program.code), draftId: current.draftId } };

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
