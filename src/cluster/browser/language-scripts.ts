import type { LanguageId } from "../../lang/language";
import type { ScriptKind } from "./frame-protocol";

const SCRIPTS = {
  ts: {
    compiler: () => import("./scripts/typescript-compiler?script"),
    worker: () => import("./scripts/typescript-worker?script"),
  },
  scala: {
    compiler: () => import("./scripts/scala-compiler?script"),
    worker: () => import("./scripts/scala-worker?script"),
  },
};

export async function fetchScript(
  language: LanguageId,
  kind: ScriptKind,
): Promise<string> {
  return (await SCRIPTS[language][kind]()).default;
}
