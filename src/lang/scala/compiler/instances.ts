import { CLASSES } from "../library/catalog";
import { applyCandidates } from "./calls";
import { UserClass } from "./classes";
import type { Candidate, Context, Expr } from "./context";
import { librarySymbol, named } from "./library-symbols";
import { membersOf } from "./names";
import { CompileError, hasModifier, made, refusal, type Node } from "./syntax";
import { readType } from "./type-trees";
import { classType, typeText, type ClassType, type Type } from "./types";

export function constructorsOf({ symbol }: ClassType): Candidate[] {
  if (symbol.user)
    return symbol.user.constructors.map((term) => ({
      term,
      bindings: new Map(),
    }));
  return CLASSES.has(`${symbol.id}$`)
    ? membersOf(
        { code: "", type: classType(librarySymbol(`${symbol.id}$`)) },
        "new",
      )
    : [];
}

export function typeNew(
  { init }: Node,
  hint: Type | undefined,
  context: Context,
): Expr {
  const type = readType(init.tpe, context);
  const node = type.kind === "class" ? type.symbol.user?.node : undefined;
  if (node && (node.type === "Defn.Trait" || hasModifier(node, "Abstract")))
    throw new CompileError(
      init,
      `${node.name.value} is abstract, so it has no instances of its own`,
    );
  const candidates = type.kind === "class" ? constructorsOf(type) : [];
  if (type.kind !== "class" || candidates.length === 0)
    throw refusal(init, `new ${typeText(type)}`);
  const lists = init.argClauses.map(({ values }) => values);
  const typeArgs = type.args.some(({ kind }) => kind !== "wildcard")
    ? type.args
    : undefined;
  return applyCandidates(
    candidates,
    { lists: lists.length > 0 ? lists : [[]], typeArgs, at: init },
    hint,
    context,
  );
}

export function typeNewAnonymous(
  node: Node,
  _hint: Type | undefined,
  context: Context,
): Expr {
  const anonymous = new UserClass(
    made("Defn.Class", node, {
      name: made("Type.Name", node, { value: "$anon" }),
      templ: node.templ,
    }),
    context,
    false,
  );
  anonymous.symbol.id =
    anonymous.symbol.parents().map(typeText).join(" with ") + " {…}";
  return applyCandidates(
    constructorsOf(classType(anonymous.symbol)),
    { lists: [[]], at: node },
    undefined,
    context,
  );
}

export function typeThis(
  node: Node,
  _hint: Type | undefined,
  context: Context,
): Expr {
  let { owner } = context;
  while (owner && node.qual?.value && owner.node.name.value !== node.qual.value)
    owner = owner.outer.owner;
  if (!owner)
    throw new CompileError(
      node,
      "this can be used only in a class or an object",
    );
  return owner.self;
}

export function typeSuperCall(
  node: Node,
  _hint: Type | undefined,
  { owner }: Context,
): Expr {
  if (!owner)
    throw new CompileError(
      node,
      "super can be used only in a class or an object",
    );
  if (node.superp.value) {
    const parent = owner.symbol
      .parents()
      .find(({ symbol }) => symbol.user && symbol.id === node.superp.value);
    if (!parent) throw refusal(node, `super[${node.superp.value}]`);
    return {
      code: `$.boundTo(${owner.self.code}, C${parent.symbol.user!.id}.prototype)`,
      type: parent,
    };
  }
  const type = classType({
    id: "super",
    params: [],
    parents: () => [named("AnyRef"), ...owner.symbol.parents()],
    declared: () => [],
    names: () => [],
  });
  return { code: `$.above(${owner.self.code}, ${owner.id})`, type };
}
