import { originalPositionFor } from "@jridgewell/trace-mapping";
import { parse as parseJavaScript, type Program } from "acorn";
import {
  EngineError,
  isStackOverflow,
  UNSUPPORTED,
} from "../../../engine/errors";
import type { Position } from "../../../trace/trace";
import { nestedTooDeeply } from "../../source-limits";
import { eraseTypes, type Erased } from "./erase-types";

/** A program with its types erased. Offsets are into `javascript`; positions are the source's. */
export interface Parsed {
  javascript: string;
  tree: Program;
  positionOf(offset: number): Position;
  /** The source, types included, that lay between two offsets. */
  sourceBetween(start: number, end: number): string;
  source: string;
}

export function parse(text: string): Parsed {
  // One kind of line end, so that every tool counts lines alike. A shebang is for the shell.
  const source = text
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^#!.*/, "");
  refuseStrayImports(source);
  const erased = erasedOrRefused(source);
  refuseNamespaces(source);
  return parseErased(source, erased);
}

function parseErased(source: string, { javascript, map }: Erased): Parsed {
  const [sourceLines, lines] = [lineStarts(source), lineStarts(javascript)];

  const positionOf = (offset: number): Position => {
    const line = countUpTo(lines, offset);
    const found = originalPositionFor(map, {
      line,
      column: offset - lines[line - 1],
    });
    return { line: found.line ?? line, column: (found.column ?? 0) + 1 };
  };
  const sourceOffset = (offset: number): number => {
    const { line, column } = positionOf(offset);
    return sourceLines[line - 1] + column - 1;
  };
  const sourceBetween = (start: number, end: number) =>
    source.slice(sourceOffset(start), sourceOffset(end));

  try {
    const tree = parseJavaScript(javascript, {
      ecmaVersion: 2025,
      sourceType: "module",
      ranges: true,
    });
    return { source, javascript, tree, positionOf, sourceBetween };
  } catch (error) {
    throw syntaxError(error, (offset) => {
      // Acorn blames whatever follows a lone `import`.
      const before = javascript.slice(0, offset).trimEnd();
      const isLone = /\bimport$/.test(before);
      return positionOf(isLone ? before.length - "import".length : offset);
    });
  }
}

function erasedOrRefused(source: string, keepUnusedImports?: boolean): Erased {
  try {
    return eraseTypes(source, keepUnusedImports);
  } catch (error) {
    throw syntaxError(error, (offset) => positionIn(source, offset));
  }
}

function syntaxError(
  error: unknown,
  positionOf: (offset: number) => Position,
): EngineError {
  const { message, pos = 0 } = error as { message: string; pos?: number };
  // Acorn catches the overflow itself.
  if (isStackOverflow(error) || message.startsWith("Not enough stack space"))
    return nestedTooDeeply(positionOf(pos));
  const headline = message
    .replace(/^Error transforming [^:]*: /, "")
    .replace(/ \(\d+:\d+\)$/, "");
  return new EngineError("SyntaxError", headline, {
    position: positionOf(pos),
  });
}

/**
 * Sucrase takes any `import` that binds nothing in use for an unused one, wherever it stands, and
 * erases all from there to the next string. So Acorn first sees the program with every import kept.
 */
function refuseStrayImports(source: string): void {
  if (!/\bimport\b/.test(source)) return;
  try {
    parseErased(source, erasedOrRefused(source, true));
  } catch (error) {
    // The export of a type is then kept too. Acorn checks exports last.
    if (!/^Export '.*' is not defined/.test((error as Error).message))
      throw error;
  }
}

const NAMESPACE_WORD = /\b(?:namespace|module)\b(?<!\bdeclare[ \t]+\w+)/g;

/**
 * Sucrase erases a namespace with all the code in it, which would be a silently wrong run.
 * Respelling its keyword breaks a program that parsed only where that word opens one.
 */
function refuseNamespaces(source: string): void {
  const respelled = source.replace(NAMESPACE_WORD, (word) =>
    word.toUpperCase(),
  );
  try {
    if (respelled !== source) eraseTypes(respelled);
  } catch (error) {
    const { pos = 0 } = error as { pos?: number };
    const words = [...source.matchAll(NAMESPACE_WORD)];
    const { index } = words.findLast(({ index }) => index <= pos) ?? words[0];
    throw new EngineError(UNSUPPORTED, "Namespaces are not supported.", {
      advice: "Use an object, or plain functions.",
      position: positionIn(source, index),
    });
  }
}

function positionIn(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
}

/** How many of the ascending `values` are at most `limit`. */
function countUpTo(values: number[], limit: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
