import { unsupported } from "../engine/errors";
import type { Language, LanguageId } from "./language";
import { compile } from "./typescript/compiler/compile";
import { load } from "./typescript/load";

export function languageNamed(id: LanguageId): Language {
  if (id === "ts") return { compile, load };
  const error = unsupported(
    "Scala programs are not supported yet.",
    "Write the pipeline in TypeScript: the operations have the same names.",
  );
  error.details.position = { line: 1, column: 1 };
  throw error;
}
