import { blaming, EngineError, OVER_LIMIT } from "../engine/errors";
import { checkLimit, LIMITS } from "../engine/limits";
import type { Position } from "../trace/trace";

/** A bracket, or a stretch whose brackets do not count: a comment, a string or an escape. */
const TOKENS =
  /[()[\]{}]|\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|`[^`]*`?|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\\./g;
const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

export function checkSourceLength(source: string): void {
  checkLimit(source.length, LIMITS.sourceLength, "characters of source");
}

/** Comes before either language's parser, which takes stack and time for each level of nesting. */
export function checkNesting(source: string): void {
  const open: string[] = [];
  for (const { 0: token, index } of source.matchAll(TOKENS)) {
    if (token.length > 1) continue;
    // Closing all that lies above its opener puts right a bracket that was misread, as in /[(]/.
    if (token in OPENERS)
      open.length = Math.max(0, open.lastIndexOf(OPENERS[token]));
    if (!"([{".includes(token) || open.push(token) <= LIMITS.nesting) continue;
    const lines = source.slice(0, index).split(/\r\n?|\n/);
    blaming({ line: lines.length, column: lines.at(-1)!.length + 1 }, () =>
      checkLimit(open.length, LIMITS.nesting, "levels of nested brackets"),
    );
  }
}

/** For nesting that needs no brackets, such as a sum of thousands of terms. It fills a compiler's stack. */
export function nestedTooDeeply(position?: Position): EngineError {
  return new EngineError(
    OVER_LIMIT,
    "The program is nested too deeply for Shuffleboard's compiler.",
    { position, advice: "Split the longest expression into several." },
  );
}
