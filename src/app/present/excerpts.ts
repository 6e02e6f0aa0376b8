import { splitOutput, type Range } from "../../views/flow/printing";
import { cells } from "../../views/text-fit";

export interface Line {
  /** From 1. */
  number: number;
  text: string;
}

export const linesOf = (code: string): Line[] =>
  code
    .trimEnd()
    .split(/\r?\n/)
    .map((text, index) => ({ number: index + 1, text }));

/** A longer line needs both rows of its place to itself. */
const ROW_CELLS = 47;

/** A line, with the one that it continues, or else the one that continues it. */
export function linesAround(code: string, line: number): Line[] {
  const lines = linesOf(code);
  const indent = (number: number) => lines[number - 1]?.text.search(/\S/) ?? -1;
  const continues = (number: number) =>
    indent(number - 1) >= 0 &&
    (indent(number) > indent(number - 1) ||
      lines[number - 1]?.text.trimStart().startsWith("."));
  if (cells(lines[line - 1]?.text ?? "") > ROW_CELLS) return [lines[line - 1]];
  if (continues(line)) return lines.slice(line - 2, line);
  return lines.slice(line - 1, continues(line + 1) ? line + 1 : line);
}

/** The lines that have been printed, without those that are still to come. */
export function printedLines(output: string, toCome: Range[]): string[] {
  const text = splitOutput(output, 0, toCome)
    .map((piece) => (piece.isToCome ? "" : piece.text))
    .join("");
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}
