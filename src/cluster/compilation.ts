import { isStackOverflow, toProblem } from "../engine/errors";
import type { CompiledProgram, Language } from "../lang/language";
import { nestedTooDeeply } from "../lang/source-limits";
import type { Problem } from "../trace/problem";

/** Plain data, so that a compiler can have a worker of its own. */
export type Compilation = { program: CompiledProgram } | { problem: Problem };

export function tryCompiling(
  compile: Language["compile"],
  source: string,
): Compilation {
  try {
    return { program: compile(source) };
  } catch (error) {
    const refusal = isStackOverflow(error) ? nestedTooDeeply() : error;
    return { problem: toProblem(refusal, undefined) };
  }
}
