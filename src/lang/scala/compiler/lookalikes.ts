import { EngineError } from "../../../engine/errors";
import type { Program } from "./program";
import { CompileError, placeAt } from "./syntax";

/** What web pages and word processors put in place of plain characters. */
const LOOKALIKES: [RegExp, string, string][] = [
  [/[“”„]/, "a curly quotation mark", '"'],
  [/[‘’]/, "a curly apostrophe", "'"],
  [
    /[\u00a0\u2002-\u200a\u202f\u3000]/,
    "a non-breaking or typographic space",
    "a plain space",
  ],
  [/[\u200b-\u200d\u2060\ufeff]/, "an invisible character", "nothing"],
  [/[–—−]/, "a typographic dash", "-"],
  [/&(gt|lt|amp|quot);/, "an HTML escape", "the character that it stands for"],
];

/** A lookalike on the line of an error, outside its strings and comments, is the likely cause. */
function pastingMistake(
  source: string,
  offset: number,
): CompileError | undefined {
  const start = source.slice(0, offset).lastIndexOf("\n") + 1;
  const line = source
    .slice(start)
    .split("\n", 1)[0]
    // A string that never ends stays, since a curly mark may have been meant to end it.
    .replace(/"(?:\\.|[^"\\])*("?)|'.'|\/\/.*/g, (text, end?: string) =>
      end === "" ? text : " ".repeat(text.length),
    );
  for (const [pattern, what, plain] of LOOKALIKES) {
    const found = pattern.exec(line);
    if (found)
      return new CompileError(
        placeAt(start + found.index),
        `"${found[0]}" is ${what}, which Scala does not accept here`,
        `It probably came from a web page. Replace it with ${plain}, here and wherever else it occurs.`,
        "SyntaxError",
      );
  }
  return undefined;
}

/** The error at its line and column, or else the pasting mistake that caused it. */
export function placed(error: CompileError, program: Program): EngineError {
  const { type, message, advice, at } =
    pastingMistake(program.source, error.at.pos.start) ?? error;
  return new EngineError(type, message, {
    advice,
    position: program.positionOf(at.pos.start),
  });
}
