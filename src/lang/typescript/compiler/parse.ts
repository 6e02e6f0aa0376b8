import { originalPositionFor, type TraceMap } from "@jridgewell/trace-mapping";
import { parse as parseJavaScript, type Program } from "acorn";
import {
  EngineError,
  isStackOverflow,
  UNSUPPORTED,
} from "../../../engine/errors";
import type { Position } from "../../../trace/trace";
import { nestedTooDeeply } from "../../source-limits";
import { eraseTypes } from "./erase-types";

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
  const { javascript, map } = erasedOrRefused(source);
  refuseNamespaces(source, javascript);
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
    throw syntaxError(error, positionOf);
  }
}

function erasedOrRefused(source: string): {
  javascript: string;
  map: TraceMap;
} {
  try {
    return eraseTypes(source);
  } catch (error) {
    const starts = lineStarts(source);
    throw syntaxError(error, (offset) => {
      const line = countUpTo(starts, offset);
      return { line, column: offset - starts[line - 1] + 1 };
    });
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

/** Sucrase erases a namespace with all the code in it, which would be a silently wrong run. */
function refuseNamespaces(source: string, javascript: string): void {
  const opening = /^(\s*)(?:export\s+)?(?:namespace|module)\s+[\w$.]+\s*\{/;
  const erased = javascript.split("\n");
  source.split("\n").forEach((line, index) => {
    const match = opening.exec(line);
    if (!match || opening.test(erased[index])) return;
    throw new EngineError(UNSUPPORTED, "Namespaces are not supported.", {
      advice: "Use an object, or plain functions.",
      position: { line: index + 1, column: match[1].length + 1 },
    });
  });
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
