import type { Node } from "../compiler/syntax";
import type { Span } from "./listing";

/** A top-level statement with its parentheses and comments, which the parser leaves out. */
export interface Statement extends Span {
  node: Node;
  /** Where its code starts, after the comments above it. */
  opening: number;
}

/** Cuts the whole text into its statements. A comment goes with the code on its line, or else the code below. */
export function cutIntoStatements(text: string, nodes: Node[]): Statement[] {
  const starts = nodes.map((_, index) =>
    scanGap(text, index === 0 ? 0 : nodes[index - 1].pos.end),
  );
  return nodes.map((node, index) => ({
    node,
    start: index === 0 ? 0 : starts[index].cut,
    opening: starts[index].opening,
    end: starts[index + 1]?.cut ?? text.length,
  }));
}

function scanGap(text: string, from: number): { cut: number; opening: number } {
  let cut: number | undefined;
  let at = from;
  for (;;) {
    if (text.startsWith("/*", at)) at = endOfComment(text, at);
    else if (text.startsWith("//", at)) at += text.slice(at).search(/\n|$/);
    else if (/[\s;)]/.test(text[at] ?? "")) {
      if (text[at] === ")") cut = undefined;
      if (text[at++] === "\n") cut ??= at;
    } else return { cut: cut ?? at, opening: at };
  }
}

/** Scala's comments nest. */
function endOfComment(text: string, start: number): number {
  let depth = 0;
  for (const { 0: sign, index } of text.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += sign === "/*" ? 1 : -1;
    if (depth === 0) return start + index + 2;
  }
  return text.length;
}
