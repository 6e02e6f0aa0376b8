import type * as acorn from "acorn";

export type Node = acorn.AnyNode;
export type NodeOf<T extends Node["type"]> = Extract<Node, { type: T }>;
export type FunctionNode = NodeOf<
  "FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression"
>;
export type ClassNode = NodeOf<"ClassDeclaration" | "ClassExpression">;

export function isFunction(node: Node): node is FunctionNode {
  return /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(
    node.type,
  );
}

export function isClass(node: Node): node is ClassNode {
  return node.type === "ClassDeclaration" || node.type === "ClassExpression";
}

/** Whether the code inside has a `this` of its own. */
export function bindsThis(node: Node): boolean {
  return (
    node.type === "ClassBody" ||
    (isFunction(node) && node.type !== "ArrowFunctionExpression")
  );
}

/** In source order. A shorthand property, `{ a }`, has just its value. */
export function childrenOf(node: Node): Node[] {
  if (node.type === "Property" && node.shorthand) return [node.value];
  const children: Node[] = [];
  for (const field of Object.values(node) as unknown[]) {
    if (isNode(field)) children.push(field);
    else if (Array.isArray(field))
      for (const item of field) if (isNode(item)) children.push(item);
  }
  return children.sort((a, b) => a.start - b.start || a.end - b.end);
}

const isNode = (value: unknown): value is Node =>
  typeof value === "object" && typeof (value as Node | null)?.type === "string";

/** The nodes below `node`, except those below a node that `stopAt` accepts. */
export function* descendants(
  node: Node,
  stopAt: (node: Node) => boolean,
): Generator<Node> {
  for (const child of childrenOf(node)) {
    yield child;
    if (!stopAt(child)) yield* descendants(child, stopAt);
  }
}

export function contains(
  outer: { start: number; end: number },
  inner: { start: number },
): boolean {
  return inner.start >= outer.start && inner.start < outer.end;
}

/** The name of a property or member, unless it is computed. */
export function keyName(
  owner: NodeOf<"Property" | "PropertyDefinition">,
): string | undefined {
  const { key, computed } = owner;
  if (computed) return undefined;
  return key.type === "Literal"
    ? String(key.value)
    : (key as NodeOf<"Identifier">).name;
}
