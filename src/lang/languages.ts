import type { Language, LanguageId } from "./language";

// Each half of each language loads on demand: a run needs one language, and its workers no compiler.

const COMPILERS = {
  ts: () => import("./typescript/compiler/compile"),
  scala: () => import("./scala/compiler/compile"),
};

const RUNTIMES = {
  ts: () => import("./typescript/load"),
  scala: () => import("./scala/load"),
};

export async function compilerOf(id: LanguageId): Promise<Language["compile"]> {
  return (await COMPILERS[id]()).compile;
}

export async function loaderOf(id: LanguageId): Promise<Language["load"]> {
  return (await RUNTIMES[id]()).load;
}
