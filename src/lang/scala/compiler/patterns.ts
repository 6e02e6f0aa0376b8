import { applyCandidates, callMethod } from "./calls";
import {
  asStatements,
  nested,
  typedNode,
  valueTerm,
  type Context,
  type Expr,
  type LocalContext,
} from "./context";
import { joinBranches } from "./control";
import { check, typeOf } from "./expressions";
import { searchImplicit } from "./implicits";
import { named } from "./library-symbols";
import { unescape } from "./literals";
import { membersOf } from "./names";
import { mark } from "./program";
import { conforms, solve } from "./subtyping";
import { CompileError, refusal, type Node } from "./syntax";
import { readType } from "./type-trees";
import {
  argsOf,
  baseType,
  baseTypes,
  bind,
  classType,
  idOf,
  mapType,
  substitute,
  typeText,
  WILDCARD,
  type Type,
  type TypeVariable,
} from "./types";

// A pattern becomes one condition, which binds its variables as it goes.

export function typeCases(
  input: Expr,
  cases: Node[],
  hint: Type | undefined,
  at: Node,
  context: Context,
  form: "match" | "partial" | "catch" = "match",
): Expr {
  const held = context.frame.variable();
  const value = { code: held.code, type: input.type, isStable: true };
  const tests: string[] = [];
  const { type, branches } = joinBranches(
    cases.map(({ pat, cond, body }) => {
      const inner = nested(context);
      tests.push(
        condition(pat, value, inner) +
          (cond ? ` && ${check(cond, named("Boolean"), inner).code}` : ""),
      );
      return typeOf(body, hint, inner);
    }),
    hint,
    at,
    context,
  );
  const failure = `${mark(at)}$.raise(${form === "catch" ? held.code : `$.matchError(${held.code})`})`;
  const otherwise =
    form === "partial" ? `(mode ? $.NO_MATCH : ${failure})` : failure;
  const chain = branches.map(
    ({ code }, i) =>
      `${tests[i]} ? ${form === "partial" ? `mode === $.TEST || ${code}` : code} : `,
  );
  const start = held.define(input.code);
  const code = `(${start}, ${chain.join("")}${otherwise})`;
  if (form === "partial") return { code, type };
  return {
    code,
    type,
    statements: (finish) =>
      `${start}; ${branches.map((branch, i) => `if (${tests[i]}) { ${asStatements(branch, finish)} } else `).join("")}${failure};`,
  };
}

export function typeTest(
  code: string,
  type: Type,
  at: Node,
  context: Context,
): string {
  if (
    type.kind === "param" &&
    searchImplicit(named("ClassTag", type), at, context)
  )
    throw refusal(
      at,
      `Testing for the type parameter ${type.name} by its ClassTag`,
    );
  if (type.kind !== "class") return `(${code} !== null)`;
  const { id, user, entry, isCompound } = type.symbol;
  if (user) return `(${code}?.is${user.id} === true)`;
  if (id === "Any" || id === "AnyRef") return `(${code} !== null)`;
  if (isCompound || !entry?.test)
    throw refusal(at, `Testing for the type ${id}`);
  const element =
    id === "Array" && argsOf(type)[0].kind === "class"
      ? ` && ${code}.every((item) => ${typeTest("item", argsOf(type)[0], at, context)})`
      : "";
  const immutable =
    entry.isImmutable && !type.mayBeMutable ? ` && !${code}.isMutable` : "";
  return `($.test(${JSON.stringify(id)}, ${code})${element}${immutable})`;
}

/** The type that a value of type `from` has once it is known to be a `target`. */
function narrowed(target: Type, from: Type): Type {
  if (target.kind !== "class" || target.args.length === 0) return target;
  const own = baseTypes(from).find(({ symbol }) => symbol === target.symbol);
  if (own) return own;
  const variables = target.args.map((): TypeVariable => ({
    kind: "variable",
    lower: [],
    upper: [],
  }));
  conforms(classType(target.symbol, variables), from);
  return classType(
    target.symbol,
    variables.map((variable) =>
      mapType(solve(variable, false, true), (part) =>
        part.kind === "variable" ? named("Any") : part,
      ),
    ),
  );
}

function condition(pattern: Node, value: Expr, context: LocalContext): string {
  switch (pattern.type) {
    case "Pat.Wildcard":
    case "Pat.SeqWildcard":
      return "true";
    case "Pat.Var": {
      const variable = context.frame.variable(pattern.name.value);
      context.scope.add(valueTerm(variable.name, value.type, variable.code));
      return `(${variable.define(value.code)}, true)`;
    }
    case "Pat.Alternative":
      return `(${condition(pattern.lhs, value, context)} || ${condition(pattern.rhs, value, context)})`;
    case "Pat.Bind": {
      const test = condition(pattern.rhs, value, context);
      const type = NARROWED.get(pattern.rhs) ?? value.type;
      return `${test} && ${condition(pattern.lhs, { ...value, type }, context)}`;
    }
    case "Pat.Typed": {
      const type = readType(pattern.rhs, context);
      const seen = mapType(type, (part) =>
        part === WILDCARD ? named("Any") : part,
      );
      NARROWED.set(pattern, seen);
      return `${conforms(value.type, seen) ? `${value.code} !== null` : typeTest(value.code, type, pattern, context)} && ${condition(pattern.lhs, { code: value.code, type: seen }, context)}`;
    }
    case "Pat.Tuple": {
      const shape = named(
        `Tuple${pattern.args.length}`,
        ...pattern.args.map(() => WILDCARD),
      );
      if (!conforms(shape, value.type) && value.type.kind === "class")
        throw new CompileError(
          pattern,
          `a tuple of ${pattern.args.length} cannot match a ${typeText(value.type)}`,
        );
      const type = narrowed(shape, value.type);
      NARROWED.set(pattern, type);
      const test =
        idOf(value.type) === idOf(type)
          ? `${value.code} !== null`
          : typeTest(value.code, type, pattern, context);
      return [
        test,
        ...each(
          pattern.args,
          tupleItems({ code: value.code, type }),
          pattern,
          context,
        ),
      ].join(" && ");
    }
    case "Pat.Extract":
      return extraction(
        pattern,
        pattern.fun,
        pattern.argClause.values,
        value,
        context,
      );
    case "Pat.ExtractInfix":
      return extraction(
        pattern,
        pattern.op,
        [pattern.lhs, ...pattern.argClause.values],
        value,
        context,
      );
    case "Pat.Interpolate":
      return interpolated(pattern, value, context);
    case "Pat.Xml":
      throw refusal(pattern, "An XML pattern");
    default:
      return `$.same(${typeOf(pattern, undefined, context).code}, ${value.code})`;
  }
}

/** The type that each pattern has shown its value to have, for `name @ pattern`. */
const NARROWED = new WeakMap<Node, Type>();

const tupleItems = ({ code, type }: Expr): Expr[] =>
  argsOf(type).map((item, i) => ({ code: `${code}[${i}]`, type: item }));

function each(
  patterns: Node[],
  values: Expr[],
  at: Node,
  context: LocalContext,
): string[] {
  if (patterns.length !== values.length)
    throw new CompileError(
      at,
      `this pattern needs ${values.length} parts, not ${patterns.length}`,
    );
  return patterns.map((pattern, i) => condition(pattern, values[i], context));
}

/** `s"$key=$value"`: each part takes as little of the text as it can. */
function interpolated(
  pattern: Node,
  value: Expr,
  context: LocalContext,
): string {
  if (pattern.prefix.value !== "s")
    throw refusal(
      pattern,
      `A pattern with the interpolator ${pattern.prefix.value}`,
    );
  const regex = `(?s)${pattern.parts.map((part) => `\\Q${unescape(part)}\\E`).join("(.*?)")}`;
  const found = context.frame.variable();
  const parts = pattern.args.map((_, i) => ({
    code: `${found.code}[${i + 1}]`,
    type: named("String"),
  }));
  const search = found.define(
    `$.firstMatch(${JSON.stringify(regex)}, ${value.code}, "whole")`,
  );
  return [
    `typeof ${value.code} === "string"`,
    `${search} !== null`,
    ...each(pattern.args, parts, pattern, context),
  ].join(" && ");
}

function extraction(
  pattern: Node,
  fun: Node,
  parts: Node[],
  value: Expr,
  context: LocalContext,
): string {
  const extractor = typeOf(fun, undefined, context);
  const [unapply] = [
    ...membersOf(extractor, "unapply"),
    ...membersOf(extractor, "unapplySeq"),
  ].filter(({ term }) => term.isLibrary || term.node);
  const caseClass = baseTypes(extractor.type)[0]?.symbol.user?.caseClass;
  if (!unapply && !caseClass)
    throw new CompileError(
      fun,
      `${typeText(extractor.type)} is not a case class, and has no unapply`,
    );
  const signature = unapply?.term.signature();
  const target = unapply
    ? substitute(
        signature.lists[0].params[0].type,
        bind(signature.typeParams, []),
      )
    : classType(
        caseClass!.symbol,
        caseClass!.symbol.params.map(() => WILDCARD),
      );
  const input = { code: value.code, type: narrowed(target, value.type) };
  NARROWED.set(pattern, input.type);
  const tests = [
    conforms(value.type, target)
      ? `${value.code} !== null`
      : typeTest(value.code, target, pattern, context),
  ];
  let items: Expr[];
  let endsInSequence: boolean | undefined;
  if (unapply) {
    const result = applyCandidates(
      [unapply],
      { lists: [[typedNode(input, pattern)]], at: fun },
      undefined,
      context,
    );
    if (idOf(result.type) === "Boolean") return `${tests[0]} && ${result.code}`;
    const held = context.frame.variable();
    tests.push(`${held.define(result.code)}.isFull`);
    const content = {
      code: `${held.code}.value`,
      type: argsOf(baseType(result.type, "Option"))[0],
    };
    endsInSequence = unapply.term.name === "unapplySeq";
    items =
      parts.length > 1 && !endsInSequence ? tupleItems(content) : [content];
  } else {
    const { params } = caseClass!.constructors[0].signature().lists[0];
    items = params.map(({ name }) =>
      callMethod(input, name, [], pattern, context),
    );
    endsInSequence = params.at(-1)?.repeated;
  }
  if (endsInSequence) {
    const sequence = items.pop()!;
    const isOpenEnded =
      (parts.at(-1)?.rhs ?? parts.at(-1))?.type === "Pat.SeqWildcard";
    const count = parts.length - items.length - Number(isOpenEnded);
    const type = argsOf(baseType(sequence.type, "Seq"))[0];
    tests.push(`${sequence.code}.size ${isOpenEnded ? ">=" : "==="} ${count}`);
    for (let i = 0; i < count; i++)
      items.push({ code: `${sequence.code}.at(${i})`, type });
    if (isOpenEnded)
      items.push({
        code: `${sequence.code}.like(${sequence.code}.items.slice(${count}))`,
        type: named("Seq", type),
      });
  }
  return [...tests, ...each(parts, items, pattern, context)].join(" && ");
}
