import { toProblem } from "../engine/errors";
import type { CompiledProgram, Language } from "../lang/language";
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
    return { problem: toProblem(error, undefined) };
  }
}
