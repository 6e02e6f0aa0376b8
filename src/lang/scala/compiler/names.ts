import { applyCandidates } from "./calls";
import {
  scopesOf,
  type Candidate,
  type Context,
  type Expr,
  type Meaning,
  type Scope,
  type TypeName,
} from "./context";
import { etaExpand } from "./eta-expansion";
import { typeOf } from "./expressions";
import { functionParts } from "./functions";
import { convertedForMember } from "./implicits";
import { named } from "./library-symbols";
import { convertNumber } from "./numbers";
import { inPackage, typeIn } from "./packages";
import { widens } from "./subtyping";
import { refusal, type Node } from "./syntax";
import { baseTypes, substitute, typeText, type Type } from "./types";
import { unknownMember, unknownName, unknownPath } from "./unknown-names";

// What names mean, in scopes and as members.

/** What an object with an `apply` has, because it can stand for a function. */
const FUNCTION_MEMBERS = ["andThen", "compose", "tupled", "curried"];

export function membersOf(receiver: Expr, name: string): Candidate[] {
  const found = new Map<string, Candidate>();
  for (const base of [...baseTypes(receiver.type, true), named("Any")]) {
    for (const { term, bindings } of base.symbol.declared(name, base)) {
      const params =
        term.signature().lists.find((list) => !list.isImplicit)?.params ?? [];
      const shape = params
        .map(({ type }) => typeText(substitute(type, bindings)))
        .join();
      if (!found.has(shape)) found.set(shape, { term, bindings, receiver });
    }
  }
  return [...found.values()];
}

export const memberNames = (type: Type): string[] =>
  baseTypes(type, true).flatMap(({ symbol }) => symbol.names());

export function select(
  receiver: Expr,
  at: Node,
  context: Context,
): Candidate[] {
  const name = at.value;
  const own = membersOf(receiver, name);
  if (own.length > 0) return own;
  const wider = ["Int", "Double"]
    .map((id) => named(id))
    .filter((type) => widens(receiver.type, type));
  const converted =
    convertedForMember(receiver, at, context) ??
    wider
      .map((type) => convertNumber(receiver, type))
      .find((number) => membersOf(number, name).length > 0);
  if (converted) return membersOf(converted, name);
  const [apply, ...overloads] = FUNCTION_MEMBERS.includes(name)
    ? membersOf(receiver, "apply")
    : [];
  if (apply && overloads.length === 0 && !functionParts(receiver.type))
    return select(
      etaExpand(apply, { lists: [], at }, undefined, context),
      at,
      context,
    );

  throw unknownMember(receiver.type, at);
}

function lookUp<T>(
  at: Node,
  context: Context,
  what: string,
  find: (scope: Scope) => T | undefined,
): T {
  const scopes = scopesOf(context);
  for (const scope of scopes) {
    const found = find(scope);
    if (found) return found;
  }
  throw unknownName(
    what,
    at,
    scopes.flatMap((scope) => scope.names()),
    context.program.unknownImports,
  );
}

export function meaningOf(node: Node, context: Context): Meaning | undefined {
  if (node.type === "Term.Name")
    return lookUp(node, context, "value", (scope) => scope.term(node.value));
  if (!node.type.startsWith("Term.Select")) return undefined;
  const qualifier = qualifierOf(node.qual, context);
  if (typeof qualifier !== "string")
    return select(qualifier, node.name, context);
  return (
    inPackage(qualifier, node.name.value) ?? `${qualifier}.${node.name.value}`
  );
}

export function qualifierOf(node: Node, context: Context): Expr | string {
  const meaning = meaningOf(node, context);
  if (typeof meaning === "string") return meaning;
  return meaning
    ? applyCandidates(
        meaning,
        { lists: [], at: node.name ?? node },
        undefined,
        context,
      )
    : typeOf(node, undefined, context);
}

export function typeNamed(node: Node, context: Context): TypeName {
  if (node.type === "Type.Name")
    return lookUp(node, context, "type", (scope) =>
      scope.type(node.value, node),
    );
  if (node.type !== "Type.Select") throw refusal(node, "This form of type");
  const qualifier = qualifierOf(node.qual, context);
  const found = typeIn(qualifier, node.name.value);
  if (found) return found;
  throw unknownPath(
    `${typeof qualifier === "string" ? qualifier : typeText(qualifier.type)}.${node.name.value}`,
    node,
  );
}
