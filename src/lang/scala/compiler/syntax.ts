/** A node of scalameta's tree. Which fields it has depends on its `type`. */
export type Node = {
  type: string;
  pos: { start: number; end: number };
  value: string;
  syntax: string;
  /** On a val that stands for a transcript's `resN`. */
  isResult?: boolean;
} & Record<Child, NodeRef> &
  Record<Children, NodeRef[]>;
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias cannot refer to itself here
interface NodeRef extends Node {}
type Child =
  | "name"
  | "body"
  | "rhs"
  | "lhs"
  | "op"
  | "fun"
  | "qual"
  | "expr"
  | "arg"
  | "argClause"
  | "targClause"
  | "tparamClause"
  | "paramClause"
  | "decltpe"
  | "default"
  | "templ"
  | "ctor"
  | "init"
  | "tpe"
  | "res"
  | "bounds"
  | "lo"
  | "hi"
  | "cond"
  | "thenp"
  | "elsep"
  | "pat"
  | "casesBlock"
  | "catchClause"
  | "finallyp"
  | "enumsBlock"
  | "prefix"
  | "ref"
  | "rename"
  | "mod"
  | "selfOpt"
  | "superp";
type Children =
  | "stats"
  | "values"
  | "args"
  | "mods"
  | "pats"
  | "cases"
  | "enums"
  | "parts"
  | "inits"
  | "argClauses"
  | "paramClauses"
  | "paramClauseGroups"
  | "importers"
  | "importees"
  | "context"
  | "view";

export class CompileError extends Error {
  constructor(
    readonly at: Node,
    message: string,
    readonly advice?: string,
    readonly type = "CompileError",
  ) {
    super(message);
  }
}

export function refusal(at: Node, what: string, advice?: string): CompileError {
  return new CompileError(
    at,
    `${what} is not supported.`,
    advice,
    "NotSupportedError",
  );
}

/** A place in the source, for what has no node. */
export const placeAt = (offset: number): Node =>
  ({ pos: { start: offset, end: offset } }) as Node;

/** A node that the source does not have, placed at `at`. */
export function made(type: string, at: Node, fields: object = {}): Node {
  return { type, pos: at.pos, ...fields } as Node;
}
export const nameNode = (value: string, at: Node): Node =>
  made("Term.Name", at, { value });
export const selectNode = (qual: Node, name: string, at = qual): Node =>
  made("Term.Select", at, { qual, name: nameNode(name, at) });
export const applyNode = (fun: Node, values: Node[]): Node =>
  made("Term.Apply", fun, { fun, argClause: { values } });
export const hasModifier = (node: Node, name: string): boolean =>
  node.mods?.some(
    (mod) => mod.type === `Mod.${name}` || mod.init?.tpe.value === name,
  ) ?? false;

export const childrenOf = (node: Node): Node[] =>
  (Object.values(node).flat() as (Node | undefined)[]).filter(
    (child): child is Node => !!child?.type,
  );

/** The node and all below it, parents first. */
export function descendants(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  if (node.type !== "Typed")
    for (const child of childrenOf(node)) descendants(child, found);
  return found;
}

/** The compiler's own names cannot be written in a program. */
export const isHidden = (name: string): boolean => /^<\w/.test(name);

export const isCompoundAssignment = (name: string): boolean =>
  /^[^\w=].*=$/.test(name) && !["<=", ">=", "!="].includes(name);

/** To a plain name, as in `n = 1` and `n += 1`. */
export const isAssignment = ({ type, lhs, op }: Node): boolean =>
  lhs?.type === "Term.Name" &&
  (type === "Term.Assign" || isCompoundAssignment(op.value));

export const isExpression = ({ type }: Node): boolean =>
  type.startsWith("Term.") || type.startsWith("Lit.") || type === "Typed";

/** A class, trait or object that could stand at the top of a file. */
export const isTopLevelDefinition = (node: Node): boolean =>
  ["Defn.Class", "Defn.Trait", "Defn.Object"].includes(node.type) &&
  !hasModifier(node, "Implicit");

/** A file needs no `main` method around it. */
export const canStandAlone = (node: Node): boolean =>
  isTopLevelDefinition(node) || node.type === "Import";

export const boundNames = (pattern: Node): Node[] =>
  descendants(pattern).filter(({ type }) => type === "Pat.Var");

export function definedNames(node: Node): string[] {
  if (!node.type.startsWith("Defn.") && !node.type.startsWith("Decl."))
    return [];
  return (node.pats?.flatMap(boundNames) ?? [node]).map(
    ({ name }) => name.value,
  );
}

/** Gives each val one name: a pattern is matched once into a hidden tuple, which the names then read. */
export function withSimpleVals(statements: Node[]): Node[] {
  return statements.flatMap(
    (node) =>
      node.pats?.flatMap((pattern, index) => {
        const rhs = node.rhs ?? node.body;
        const define = (pat: Node, value: Node, decltpe?: Node): Node =>
          made(node.type, node, {
            mods: node.mods,
            isResult: node.isResult,
            name: pat.name,
            rhs: value,
            decltpe,
          });
        if (pattern.type === "Pat.Var")
          return define(pattern, rhs, node.decltpe);
        const names = boundNames(pattern);
        const hidden = nameNode(`<${node.pos.start}.${index}>`, node);
        const body = made("Term.Tuple", node, {
          args: [...names.map(({ name }) => name), made("Lit.Unit", node)],
        });
        const expr = node.decltpe
          ? made("Term.Ascribe", rhs, { expr: rhs, tpe: node.decltpe })
          : rhs;
        const match = made("Term.Match", node, {
          expr,
          casesBlock: { cases: [{ pat: pattern, body }] },
        });
        const reads = names.map((pat, i) =>
          define(
            pat,
            selectNode(
              nameNode(hidden.value, placeAt(node.pos.end)),
              `_${i + 1}`,
              node,
            ),
          ),
        );
        return [define({ name: hidden } as Node, match), ...reads];
      }) ?? node,
  );
}
