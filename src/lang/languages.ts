import type { Language, LanguageId } from "./language";
import { compile as compileScala } from "./scala/compiler/compile";
import { load as loadScala } from "./scala/load";
import { compile } from "./typescript/compiler/compile";
import { load } from "./typescript/load";

const LANGUAGES: Record<LanguageId, Language> = {
  ts: { compile, load },
  scala: { compile: compileScala, load: loadScala },
};

export function languageNamed(id: LanguageId): Language {
  return LANGUAGES[id];
}
