import parsers from "scalameta-parsers";
import type { Program } from "./program";
import {
  childrenOf,
  CompileError,
  definedNames,
  descendants,
  made,
  placeAt,
  type Node,
} from "./syntax";

/** The top-level statements, with packages flattened away. Offsets are those of `source`. */
export function parse(program: Program): Node[] {
  const { source } = program;
  const isFile = startsWithPackage(source);
  const tree = parseTree(source, isFile);
  const shift = isFile ? 0 : 2;
  if (tree.error !== undefined) {
    const start = Math.min(
      Math.max((tree.pos?.start ?? 0) - shift, 0),
      source.trimEnd().length,
    );
    throw new CompileError(
      placeAt(start),
      tree.error.split("\n")[0],
      undefined,
      "SyntaxError",
    );
  }
  const nodes = [...new Set(descendants(tree))];
  for (const node of nodes)
    node.pos = { start: node.pos.start - shift, end: node.pos.end - shift };
  nodes.forEach(checkArity);
  for (const node of nodes.reverse()) bindPlaceholders(node);
  const flatten = (node: Node): Node[] => {
    if (node.type !== "Pkg") return [node];
    program.home += `${program.textOf(node.ref)}.`;
    return node.body.stats.flatMap(flatten);
  };
  const statements = (tree.stats ?? [tree]).flatMap(flatten);
  return program.home ? withoutOwnPackage(statements, program) : statements;
}

function startsWithPackage(source: string): boolean {
  for (const [token] of source.matchAll(/\s+|\/\/.*|\/\*[^]*?\*\/|package\s/gy))
    if (token.startsWith("package")) return true;
  return false;
}

function parseTree(source: string, isFile: boolean): Node & { error?: string } {
  const options = { dialect: "Scala213" };
  try {
    // A script is parsed as a block, since a file may hold only definitions.
    return (
      isFile
        ? parsers.parseSource(source, options)
        : parsers.parseStat(`{;${source}\n}`, options)
    ) as Node;
  } catch (error) {
    // The parser trips over the end of a file where it looks ahead, as in a list of parameters.
    if (!(error instanceof TypeError)) throw error;
    const end = placeAt(source.trimEnd().length);
    throw new CompileError(
      end,
      "unexpected end of file",
      undefined,
      "SyntaxError",
    );
  }
}

function checkArity(node: Node): void {
  if (node.type.endsWith(".Tuple") && node.args.length > 22)
    throw new CompileError(node, "a tuple has at most 22 elements");
  if (node.type.endsWith(".Function") && node.paramClause.values.length > 22)
    throw new CompileError(node, "a function has at most 22 parameters");
}

function hasFreePlaceholder(node: Node): boolean {
  return (
    node.type === "Term.Placeholder" ||
    (node.type !== "Term.AnonymousFunction" &&
      childrenOf(node).some(hasFreePlaceholder))
  );
}

/** The parser does not see that `_.a match { … }` and `counts(_) = 0` are functions. */
function bindPlaceholders(node: Node): void {
  const subject =
    node.type === "Term.Match"
      ? node.expr
      : node.type === "Term.Assign" && node.lhs;
  if (!subject || !hasFreePlaceholder(subject)) return;
  const body = { ...node };
  for (const field of Object.keys(node)) Reflect.deleteProperty(node, field);
  Object.assign(node, made("Term.AnonymousFunction", body, { body }));
}

/** Every class is in the one package, so its name adds nothing to an import or a selection. */
function withoutOwnPackage(statements: Node[], program: Program): Node[] {
  const defined = statements.flatMap(definedNames);
  const isHome = (node?: Node): boolean =>
    !!node && `${program.textOf(node)}.` === program.home;
  for (const node of statements.flatMap((statement) =>
    descendants(statement),
  )) {
    if (node.type === "Import")
      node.importers = node.importers.filter(({ ref }) => !isHome(ref));
    else if (
      node.type.endsWith(".Select") &&
      isHome(node.qual) &&
      defined.includes(node.name.value)
    )
      Object.assign(node, node.name, { name: undefined, qual: undefined });
  }
  return statements;
}
