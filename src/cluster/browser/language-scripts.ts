import type { LanguageId } from "../../lang/language";
import type { LanguageScripts } from "./frame-protocol";

const SCRIPTS = {
  ts: () => [
    import("./scripts/typescript-compiler?script"),
    import("./scripts/typescript-worker?script"),
  ],
  scala: () => [
    import("./scripts/scala-compiler?script"),
    import("./scripts/scala-worker?script"),
  ],
};

/** Fetches one language, and nothing of the other. */
export async function scriptsOf(id: LanguageId): Promise<LanguageScripts> {
  const [compiler, worker] = await Promise.all(SCRIPTS[id]());
  return { compiler: compiler.default, worker: worker.default };
}
