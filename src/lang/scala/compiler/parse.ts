import parsers from "scalameta-parsers";
import type { Program } from "./program";
import { CompileError, descendants, type Node } from "./syntax";

/** The top-level statements, with packages flattened away. Offsets are those of `source`. */
export function parse(program: Program): Node[] {
  const { source } = program;
  const options = { dialect: "Scala213" };
  const isFile = /^\s*package\s/m.test(source);
  // A script is parsed as a block, since a file may hold only definitions.
  const tree = (
    isFile
      ? parsers.parseSource(source, options)
      : parsers.parseStat(`{;${source}\n}`, options)
  ) as Node & { error?: string };
  const shift = isFile ? 0 : 2;
  if (tree.error !== undefined) {
    const start = Math.min(
      Math.max((tree.pos?.start ?? 0) - shift, 0),
      source.trimEnd().length,
    );
    throw new CompileError(
      { pos: { start } } as Node,
      tree.error.split("\n")[0],
      undefined,
      "SyntaxError",
    );
  }
  for (const node of new Set(descendants(tree)))
    node.pos = { start: node.pos.start - shift, end: node.pos.end - shift };
  const flatten = (node: Node): Node[] => {
    if (node.type !== "Pkg") return [node];
    program.home += `${program.textOf(node.ref)}.`;
    return node.body.stats.flatMap(flatten);
  };
  return (tree.stats ?? [tree]).flatMap(flatten);
}
