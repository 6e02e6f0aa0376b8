import { enterClasses, type UserClass } from "./classes";
import {
  asStatements,
  codes,
  DROP,
  valueTerm,
  type Context,
  type Term,
} from "./context";
import { echoedResult, echoedValue } from "./echoes";
import { typeOf } from "./expressions";
import { define } from "./methods";
import { Frame, mark } from "./program";
import { hasModifier, isExpression, refusal, type Node } from "./syntax";
import { aliasOf, typeInside } from "./type-trees";
import {
  baseType,
  idOf,
  once,
  substitute,
  typeText,
  WILDCARD,
  type Type,
} from "./types";

/** The members that the engine and the library call, which keep their names in JavaScript. */
const PROTOCOL =
  /^(toString|equals|hashCode|compare|compareTo|hasNext|next|numPartitions|getPartition|getMessage)$/;
/** These names are common, so they keep them only where they override the library's. */
const ACCUMULATOR_PROTOCOL =
  /^(isZero|copy|copyAndReset|reset|add|merge|value)$/;

/** The parts of a class's code. Every member is a method; a val's reads a field. */
export interface Members {
  methods: (() => string)[];
  /** The constructor's statements. */
  steps: (() => string)[];
  /** The field of each constructor parameter, in order. */
  parameterFields: string[];
  /** Entries for the fields' values before they are set. */
  zeros: (() => string)[];
  transient: Set<string>;
  secondary: [Node, Context, Term][];
}

export function methodCode(
  owner: UserClass,
  key: string,
  parameters: string,
  body: string,
): string {
  const self = owner.isShared ? "" : `const ${owner.self.code} = this; `;
  return `[${key}](${parameters}) { ${self}${owner.unit.restore}${body} }`;
}

const paramTypes = (term: Term): Type[] =>
  term
    .signature()
    .lists.flatMap(({ params }) => params.map(({ type }) => type));

function overridden(
  owner: UserClass,
  term: Term,
): { term: Term; result: () => Type } | undefined {
  const own = paramTypes(term);
  for (const base of owner.ancestors) {
    for (const { term: other, bindings } of base.symbol.declared(
      term.name,
      base,
    )) {
      const theirs = paramTypes(other).map((type) =>
        idOf(substitute(type, bindings)),
      );
      if (other.node && hasModifier(other.node, "Private")) continue;
      if (
        theirs.length === own.length &&
        theirs.every((id, i) => id === idOf(own[i]))
      )
        return {
          term: other,
          result: () =>
            other.signature().typeParams.length
              ? WILDCARD
              : substitute(other.result(), bindings),
        };
    }
  }
  return undefined;
}

/** A member shares its name in JavaScript only with those that it overrides. */
function propertyOf(owner: UserClass, term: Term, isPrivate: boolean): string {
  const inherited = isPrivate
    ? undefined
    : overridden(owner, term)?.term.property?.();
  if (inherited) return inherited;
  if (
    ACCUMULATOR_PROTOCOL.test(term.name) &&
    !isPrivate &&
    baseType(owner.self.type, "AccumulatorV2") &&
    overridden(owner, term)
  )
    return JSON.stringify(term.name);
  const types = paramTypes(term).map(typeText);
  const isFirst =
    owner.members.terms.get(term.name)![0] === term &&
    !(term.name === "equals" && types[0] !== "Any");
  return JSON.stringify(
    PROTOCOL.test(term.name) && isFirst && !isPrivate
      ? term.name
      : `${term.name}(${types.join()})${isPrivate ? owner.id : ""}`,
  );
}

export function enterMembers(
  owner: UserClass,
  entries: [Node, Context][],
): Members {
  const parts: Members = {
    methods: [],
    steps: [],
    parameterFields: [],
    zeros: [],
    transient: new Set(),
    secondary: [],
  };
  const { isShared } = owner;
  const initializers = new Set([owner.inside.frame]);
  const fieldOf = ({ name }: Node): string =>
    JSON.stringify(`${name.value} of ${owner.symbol.id}`);
  const add = (
    term: Term,
    node: Node,
    isPrivate = hasModifier(node, "Private"),
  ): void => {
    term.property = once(() => propertyOf(owner, term, isPrivate));
    owner.members.add(term);
    if (hasModifier(node, "transient")) parts.transient.add(fieldOf(node));
    if (!node.type.endsWith("Var") && !hasModifier(node, "VarParam")) return;
    term.assign = (receiver, code) =>
      `${receiver!.code}[${term.property!()} + "="](${code})`;
    if (!node.type.startsWith("Decl"))
      parts.methods.push(
        () =>
          `[${term.property!()} + "="](value) { ${isShared ? `$.onDriver(${fieldOf(node)}); ` : ""}this[${fieldOf(node)}] = value; }`,
      );
  };
  const call =
    (term: () => Term): Term["emit"] =>
    ({ receiver, args, at }) => ({
      code: `${receiver!.code}${mark(at)}[${term().property!()}](${codes(args)})`,
    });

  owner.clauses.forEach((clause) =>
    clause.values.forEach((node) => {
      const param = once(() =>
        owner.constructors[0]
          .signature()
          .lists.flatMap(({ params }) => params)
          .find(({ name }) => name === node.name.value)!,
      );
      const isField =
        owner.isCase ||
        hasModifier(node, "ValParam") ||
        hasModifier(node, "VarParam");
      const term: Term = valueTerm(node.name.value, WILDCARD, "", {
        result: () => typeInside(param()),
        isImplicit: !!clause.mod,
        emit(use) {
          // A parameter that only the constructor uses is not a field on the JVM, so it does not travel.
          if (
            !initializers.has(use.context.frame) &&
            !hasModifier(node, "transient")
          )
            parts.transient.delete(fieldOf(node));
          return call(() => term)(use);
        },
      });
      add(term, node, !isField);
      if (!isField) parts.transient.add(fieldOf(node));
      parts.parameterFields.push(fieldOf(node));
      parts.methods.push(
        () =>
          `[${term.property!()}]() { return this[${fieldOf(node)}]${param().byName ? "()" : " ?? null"}; }`,
      );
    }),
  );

  enterClasses(entries, owner.members, () => isShared, owner);
  for (const [node, context] of entries) {
    if (node.type === "Defn.Type")
      owner.members.types.set(node.name.value, aliasOf(node, context));
    else if (node.type === "Decl.Type")
      throw refusal(node, "An abstract type member");
    else if (node.type === "Ctor.Secondary")
      parts.secondary.push([
        node,
        context,
        owner.addConstructor(node.paramClauses),
      ]);
    else if (isExpression(node))
      parts.steps.push(() => {
        const expr = typeOf(node, undefined, context);
        return asStatements(
          owner.isApp ? echoedResult(expr, node, context) : expr,
          DROP,
        );
      });
    if (!/\.(Def|Val|Var)$/.test(node.type)) continue;
    const frame = new Frame(context.program, owner.unit);
    const { term, compiled }: ReturnType<typeof define> = define(
      node,
      context,
      frame,
      call(() => term),
      () => overridden(owner, term)?.result(),
    );
    add(term, node);
    if (node.type.startsWith("Decl")) continue;
    const method = (key: string): string =>
      methodCode(owner, key, compiled().parameters, compiled().body);
    if (node.type === "Defn.Def") {
      parts.methods.push(() => method(term.property!()));
      continue;
    }
    const [field, initial] = [
      fieldOf(node),
      JSON.stringify(`first ${node.name.value} of ${owner.id}`),
    ];
    const [isLazy, isUnset] = [
      hasModifier(node, "Lazy"),
      node.rhs.type === "Term.Placeholder" ||
        node.rhs.body?.type === "Term.Placeholder",
    ];
    const read = isLazy
      ? `$.lazyField(this, ${field}, ${initial})`
      : isShared
        ? `$.staticField(this, ${field}, ${initial}, ${node.type === "Defn.Var"})`
        : `this[${field}]`;
    parts.methods.push(() => `[${term.property!()}]() { return ${read}; }`);
    if (!isUnset) parts.methods.push(() => method(initial));
    if (isLazy) continue;
    initializers.add(frame);
    parts.zeros.push(
      () => `[${field}]: $.zeroOf(${JSON.stringify(idOf(term.result()))})`,
    );
    if (!isUnset)
      parts.steps.push(() => {
        const value = {
          code: `$.named(${JSON.stringify(node.name.value)}, this[${initial}]())`,
          type: term.result(),
        };
        return `this[${field}] = ${owner.isApp ? echoedValue(value, node, context) : value.code};`;
      });
  }
  return parts;
}
