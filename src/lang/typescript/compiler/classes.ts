import type { Emitter, Rewrites } from "./emitter";
import { stampArguments } from "./functions";
import { implementsSerializable } from "./serializable";
import { partsLeftBehind } from "./sites";
import {
  contains,
  isClass,
  type ClassNode,
  type Node,
  type NodeOf,
} from "./syntax";

// Stamps every class, and turns private names into symbols, since the serializer must read them.

export const CLASS_REWRITES: Rewrites = {
  ClassDeclaration: (node, emitter) => writeClass(node, emitter),
  ClassExpression: (node, emitter) => writeClass(node, emitter),
  PrivateIdentifier: privateName,
  MemberExpression: memberExpression,
};

/** With `superclass`, writes the class as an executor makes it: see `partsLeftBehind`. */
export function writeClass(
  node: ClassNode,
  emitter: Emitter,
  superclass?: string,
): void {
  const { body } = node;
  const omitted = superclass ? partsLeftBehind(node) : [];
  const outerThis = emitter.thisText;
  emitter.copy(
    node,
    (child) =>
      omitted.includes(child)
        ? emitter.write(superclass!)
        : emitter.emit(child, node),
    node.start,
    body.start,
  );

  emitter.thisText = "this";
  const hook = implementsSerializable(node, emitter.parsed)
    ? "stampSerializableClass"
    : "stampClass";
  emitter.write(
    `{ static { $$.${hook}(this, ${stampArguments(emitter.sites.get(node)!, emitter)}); }`,
  );
  emitter.copy(
    body,
    (member) => omitted.includes(member) || emitter.emit(member, body),
    body.start + 1,
  );
  emitter.thisText = outerThis;
}

function privateName(
  node: NodeOf<"PrivateIdentifier">,
  emitter: Emitter,
  parent: Node,
): void {
  const declares = (candidate: Node) =>
    isClass(candidate) &&
    contains(candidate.body, node) &&
    candidate.body.body.some(
      (member) =>
        "key" in member &&
        member.key.type === "PrivateIdentifier" &&
        member.key.name === node.name,
    );
  const owner = [...emitter.sites.values()].findLast((found) =>
    declares(found.node),
  )!;
  const symbol = `$$.privateName(${JSON.stringify(`#${node.name} of ${owner.site.name}@${owner.id}`)})`;
  emitter.write(parent.type === "BinaryExpression" ? symbol : `[${symbol}]`);
}

function memberExpression(
  node: NodeOf<"MemberExpression">,
  emitter: Emitter,
): void {
  if (node.property.type !== "PrivateIdentifier" || node.optional)
    return emitter.copy(node);
  const dot = emitter.parsed.javascript.lastIndexOf(".", node.property.start);
  emitter.copy(node, undefined, node.start, dot);
  emitter.emit(node.property, node);
}
