import { quote } from "../values/regex";
import {
  asStatements,
  nested,
  valueTerm,
  type Context,
  type Expr,
  type LocalContext,
} from "./context";
import { joinBranches } from "./control";
import { check, typeOf } from "./expressions";
import { extraction } from "./extractors";
import { named } from "./library-symbols";
import { unescape } from "./literals";
import { mark } from "./program";
import { conforms } from "./subtyping";
import { CompileError, refusal, type Node } from "./syntax";
import { narrowed, typeTest } from "./type-tests";
import { readType } from "./type-trees";
import { argsOf, idOf, mapType, typeText, WILDCARD, type Type } from "./types";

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
        ...matchEach(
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
export const NARROWED = new WeakMap<Node, Type>();

export const tupleItems = ({ code, type }: Expr): Expr[] =>
  argsOf(type).map((item, i) => ({ code: `${code}[${i}]`, type: item }));

/** The conditions for some values to match some patterns, one for one. */
export function matchEach(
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
  const regex = `(?s)${pattern.parts.map((part) => quote(unescape(part))).join("(.*?)")}`;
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
    ...matchEach(pattern.args, parts, pattern, context),
  ].join(" && ");
}
