import type { Variable } from "../../../engine/serializer/closure";
import type { Emitter, Rewrites } from "./emitter";
import type { FoundSite } from "./sites";
import { keyName, type FunctionNode, type Node, type NodeOf } from "./syntax";

// Stamps every function with its site and its variables, so that it can be sent.

export const FUNCTION_REWRITES: Rewrites = {
  ArrowFunctionExpression: functionExpression,
  FunctionExpression: functionExpression,
  BlockStatement: (node, emitter) =>
    block(node, node.body, node.start + 1, emitter),
  SwitchCase: (node, emitter, parent) =>
    block(
      node,
      functionsOf(parent as NodeOf<"SwitchStatement">),
      node.consequent[0]?.start ?? node.end,
      emitter,
    ),
  StaticBlock: (node, emitter) =>
    block(node, node.body, node.body[0]?.start ?? node.end, emitter),
  ObjectExpression: objectExpression,
  Property: property,
  ThisExpression: (_node, emitter) => emitter.write(emitter.thisText),
  Identifier: (node, emitter) =>
    emitter.write(
      emitter.factory?.sharedMentions.has(node)
        ? `${node.name}.value`
        : node.name,
    ),
};

const switchFunctions = new WeakMap<Node, Node[]>();

/** Every case stamps them all, since the cases share one scope and any may be the first to run. */
function functionsOf(node: NodeOf<"SwitchStatement">): Node[] {
  if (!switchFunctions.has(node))
    switchFunctions.set(
      node,
      node.cases
        .flatMap(({ consequent }) => consequent)
        .filter(({ type }) => type === "FunctionDeclaration"),
    );
  return switchFunctions.get(node)!;
}

/** The arguments that a stamp takes after the function: its site, and its `Access`. */
export function stampArguments(
  { id, site }: FoundSite,
  emitter: Emitter,
): string {
  if (site.variables.length === 0) return `${id}`;
  const choices = site.variables.map((variable, index) => {
    const name = spelling(variable, emitter);
    return `$$i === ${index} ? ${variable.shared ? `($$w ? ${name} = $$v : ${name})` : name} : `;
  });
  return `${id}, ($$i, $$w, $$v) => ${choices.join("")}undefined`;
}

function spelling(variable: Variable, emitter: Emitter): string {
  if (variable.name === "this") return emitter.thisText;
  const inCell =
    variable.shared && emitter.factory?.site.variables.includes(variable);
  return inCell ? `${variable.name}.value` : variable.name;
}

/** A declared function can be used from the top of its block, so it is stamped there. */
export function hoistedStamps(statements: Node[], emitter: Emitter): string {
  return statements
    .map((statement) =>
      "declaration" in statement ? statement.declaration : statement,
    )
    .map((node) =>
      node?.type === "FunctionDeclaration" && node.id
        ? `$$.stamp(${node.id.name}, ${stampArguments(emitter.sites.get(node)!, emitter)}); `
        : "",
    )
    .join("");
}

/** A function as a stamped expression, however it was written: a declaration or a method too. */
export function writeBareFunction(node: FunctionNode, emitter: Emitter): void {
  emitter.write("$$.stamp(");
  if (node.type === "ArrowFunctionExpression") {
    emitter.copy(node);
  } else {
    // A declaration's name is a variable outside it, and is captured like any other.
    const name =
      node.type === "FunctionExpression" ? (node.id?.name ?? "") : "";
    emitter.write(
      `${node.async ? "async " : ""}function${node.generator ? "*" : ""} ${name}(`,
    );
    for (const [index, parameter] of node.params.entries()) {
      if (index > 0) emitter.write(", ");
      emitter.emit(parameter, node);
    }
    emitter.write(") ");
    emitter.emit(node.body, node);
  }
  emitter.write(`, ${stampArguments(emitter.sites.get(node)!, emitter)})`);
}

function functionExpression(
  node: FunctionNode,
  emitter: Emitter,
  parent: Node,
): void {
  const isMember =
    parent.type === "Property" &&
    parent.value === node &&
    (parent.method || parent.kind !== "init");
  if (isMember || !emitter.sites.has(node)) return emitter.copy(node);
  const isConstructed =
    parent.type === "NewExpression" && parent.callee === node;
  if (isConstructed) emitter.write("(");
  writeBareFunction(node, emitter);
  if (isConstructed) emitter.write(")");
}

function block(
  node: Node,
  statements: Node[],
  start: number,
  emitter: Emitter,
): void {
  emitter.copy(node, undefined, node.start, start);
  emitter.write(hoistedStamps(statements, emitter));
  emitter.copy(node, undefined, start);
}

function property(node: NodeOf<"Property">, emitter: Emitter): void {
  if (node.shorthand) {
    // Its value may be respelled, so the key is written out. Computed, `__proto__` is a plain key.
    const name = keyName(node)!;
    emitter.write(name === "__proto__" ? '["__proto__"]: ' : `${name}: `);
    return emitter.emit(node.value, node);
  }
  if (!node.method || emitter.sites.get(node.value)!.site.refusal)
    return emitter.copy(node);
  emitter.write(node.computed ? "[" : "");
  emitter.emit(node.key, node);
  emitter.write(node.computed ? "]: " : ": ");
  const outerThis = emitter.thisText;
  emitter.thisText = "this";
  writeBareFunction(node.value as FunctionNode, emitter);
  emitter.thisText = outerThis;
}

/** A getter or setter cannot be wrapped where it stands, so it is stamped once the object exists. */
function objectExpression(
  node: NodeOf<"ObjectExpression">,
  emitter: Emitter,
): void {
  const stamps = node.properties.flatMap((member) => {
    if (member.type !== "Property" || member.kind === "init" || member.computed)
      return [];
    const stamp = stampArguments(emitter.sites.get(member.value)!, emitter);
    return `, ${JSON.stringify(keyName(member))}, "${member.kind}", ${stamp})`;
  });
  emitter.write("$$.stampAccessor(".repeat(stamps.length));
  emitter.copy(node);
  emitter.write(stamps.join(""));
}
