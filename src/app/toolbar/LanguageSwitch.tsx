import type { JSX } from "react";
import { LANGUAGE_NAMES } from "../../project/languages";
import type { LanguageId } from "../../project/program";
import { chooseLanguage } from "../state/language";
import { useProgram } from "../state/program";

export function LanguageSwitch(): JSX.Element {
  const current = useProgram(({ program }) => program.language);
  return (
    <div className="switch" role="group" aria-label="Language">
      {Object.entries(LANGUAGE_NAMES).map(([id, name]) => (
        <button
          key={id}
          aria-pressed={id === current}
          onClick={() => chooseLanguage(id as LanguageId)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
