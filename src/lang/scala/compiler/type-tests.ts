import type { Context, Expr } from "./context";
import { typeOf } from "./expressions";
import { searchImplicit } from "./implicits";
import { named } from "./library-symbols";
import { convertNumber } from "./numbers";
import { mark } from "./program";
import { conforms, rankOf, solve } from "./subtyping";
import { refusal, type Node } from "./syntax";
import { readType } from "./type-trees";
import {
  argsOf,
  baseTypes,
  classType,
  idOf,
  mapType,
  type Type,
  type TypeVariable,
} from "./types";

// Type tests and casts.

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
  const { id, user, entry } = type.symbol;
  if (user) return `(${code}?.is${user.id} === true)`;
  if (id === "Any" || id === "AnyRef") return `(${code} !== null)`;
  if (!entry?.test) throw refusal(at, `Testing for the type ${id}`);
  const element =
    id === "Array" && argsOf(type)[0].kind === "class"
      ? ` && ${code}.every((item) => ${typeTest("item", argsOf(type)[0], at, context)})`
      : "";
  const immutable =
    entry.isImmutable && !type.mayBeMutable ? ` && !${code}.isMutable` : "";
  return `($.test(${JSON.stringify(id)}, ${code})${element}${immutable})`;
}

/** The type that a value of type `from` has once it is known to be a `target`. */
export function narrowed(target: Type, from: Type): Type {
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

/** `subject.isInstanceOf[target]` and `subject.asInstanceOf[target]`. */
export function typeInstanceOf(
  subject: Node,
  method: Node,
  target: Node,
  context: Context,
): Expr {
  const value = typeOf(subject, undefined, context);
  const type = readType(target, context);
  const held = context.frame.variable();
  const tested = (): string =>
    `${held.define(value.code)}, ${typeTest(held.code, type, method, context)}`;
  if (method.value === "isInstanceOf")
    return { code: `(${tested()})`, type: named("Boolean") };
  if (rankOf(value.type) >= 0 && rankOf(type) >= 0)
    return convertNumber(value, type);
  const canFail =
    type.kind === "class" &&
    !conforms(value.type, type) &&
    (type.symbol.user ?? type.symbol.entry?.test);
  if (!canFail) return { code: value.code, type };
  return {
    code: `(${tested()} ? ${held.code} : ${mark(method)}$.failCast(${held.code}, ${JSON.stringify(idOf(type))}))`,
    type,
  };
}
