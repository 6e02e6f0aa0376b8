import { typeArguments } from "./arguments";
import { specialize } from "./collection-types";
import {
  after,
  typedNode,
  type Candidate,
  type Context,
  type Expr,
} from "./context";
import { etaExpand } from "./eta-expansion";
import { typeOf } from "./expressions";
import { functionParts } from "./functions";
import { findImplicit } from "./implicits";
import { meaningOf, select } from "./names";
import { chooseOverload } from "./overloads";
import { conforms, solve, tentatively } from "./subtyping";
import {
  CompileError,
  nameNode,
  refusal,
  selectNode,
  type Node,
} from "./syntax";
import { readType } from "./type-trees";
import {
  bind,
  isObjectType,
  isOneOfTypes,
  substitute,
  typeText,
  type Type,
  type TypeVariable,
} from "./types";
import { unknownPath } from "./unknown-names";

export interface Call {
  lists: Node[][];
  at: Node;
  typeArgs?: Type[];
  asFunction?: boolean;
}

const CURRIED_OPERATORS = ["/:", ":\\", "foldLeft", "foldRight", "fold"];

/** A name or a selection, with whatever arguments follow it. */
export function typeCall(
  node: Node,
  hint: Type | undefined,
  context: Context,
): Expr {
  const asFunction = node.type === "Term.Eta";
  let callee = asFunction ? node.expr : node;
  const lists: Node[][] = [];
  for (; callee.type === "Term.Apply"; callee = callee.fun)
    lists.unshift(callee.argClause.values);
  // In `(0 /: xs)(f)`, the operator has given only the first list.
  if (
    callee.type === "Term.ApplyInfix" &&
    CURRIED_OPERATORS.includes(callee.op.value)
  ) {
    const sides = [callee.lhs, callee.argClause.values[0]];
    const [receiver, argument] = callee.op.value.endsWith(":")
      ? sides.reverse()
      : sides;
    lists.unshift([argument]);
    callee = selectNode(receiver, callee.op.value, callee.op);
  }
  const typeArgs =
    callee.type === "Term.ApplyType"
      ? callee.targClause.values.map((arg) => readType(arg, context))
      : undefined;
  if (typeArgs) callee = callee.fun;
  const call = { lists, typeArgs, asFunction, at: callee.name ?? callee };
  const meaning = meaningOf(callee, context);
  if (typeof meaning === "string") throw unknownPath(meaning, callee);
  return meaning
    ? applyCandidates(meaning, call, hint, context)
    : applyValue(typeOf(callee, undefined, context), call, hint, context);
}

function applyValue(
  value: Expr,
  call: Call,
  hint: Type | undefined,
  context: Context,
): Expr {
  return applyCandidates(
    select(value, nameNode("apply", call.at), context),
    call,
    hint,
    context,
  );
}

export function callMethod(
  receiver: Expr,
  name: string,
  args: Expr[],
  at: Node,
  context: Context,
): Expr {
  const lists = args.length > 0 ? [args.map((arg) => typedNode(arg, at))] : [];
  return applyCandidates(
    select(receiver, nameNode(name, at), context),
    { lists, at },
    undefined,
    context,
  );
}

export function applyCandidates(
  candidates: Candidate[],
  given: Call,
  hint: Type | undefined,
  context: Context,
): Expr {
  const [candidate, call] = chooseOverload(candidates, given, hint, context);
  const { term } = candidate;
  const explicit = term.signature().lists.filter((list) => !list.isImplicit);
  const missing = explicit[call.lists.length];
  const wanted = functionParts(hint);
  if (
    missing &&
    (call.asFunction ||
      (wanted && (missing.params.length > 0 || wanted.params.length === 0)))
  )
    return etaExpand(candidate, call, hint, context);
  if (missing?.params.length)
    throw new CompileError(
      call.at,
      `missing argument list for method ${term.name}`,
      `Give its arguments, or write ${term.name} _ to make it a function.`,
    );
  // Java's methods may be called with or without an empty list, and ours do not say which are Java's.
  const hasSpareList =
    term.isLibrary && explicit.length === 0 && call.lists[0]?.length === 0;
  return applyCandidate(
    candidate,
    hasSpareList ? { ...call, lists: call.lists.slice(1) } : call,
    hint,
    context,
  );
}

/** Types the lists that the term takes. Any further ones go to its result's `apply`. */
function applyCandidate(
  candidate: Candidate,
  call: Call,
  hint: Type | undefined,
  context: Context,
): Expr {
  const { term, receiver } = candidate;
  const { typeParams, lists } = term.signature();
  const { at } = call;
  const rest = [...call.lists];
  // A static `toString(x)` that we lack must not pass for a character of the object's own text.
  if (
    term.name === "toString" &&
    term.isLibrary &&
    rest.length > lists.length &&
    isObjectType(receiver?.type)
  )
    throw refusal(at, `${typeText(receiver!.type)}.toString`);

  const { variables, seen } = instantiate(candidate, call.typeArgs);
  const isLast = rest.length <= lists.filter((list) => !list.isHidden).length;
  if (
    hint &&
    isLast &&
    variables.length > 0 &&
    !isOneOfTypes(hint, "Unit", "Any")
  )
    tentatively(variables, () => conforms(seen(term.result()), hint));

  const setup: string[] = [];
  const args = lists.flatMap((list) => {
    const nodes = list.isHidden ? undefined : rest.shift();
    const params = list.params.map((param) => ({
      ...param,
      type: seen(param.type),
    }));
    if (!nodes && list.isImplicit)
      return params.map(({ type, hasDefault }) =>
        findImplicit(solve(type, false, true), at, context, hasDefault),
      );
    const typed = typeArguments(params, nodes ?? [], term, at, setup, context);
    for (const variable of variables) solve(variable, false);
    return typed;
  });
  for (const variable of variables) solve(variable, true);
  const type = seen(term.result());
  const result = after(setup, {
    ...term.emit({ receiver, args, type, at, context }),
    type,
  });

  // The catalog leaves out type parameters that only widen, as in `sum[Int]`.
  const tookTypeArgs =
    typeParams.length > 0 || (term.isLibrary && !isObjectType(type));
  const typeArgs = tookTypeArgs ? undefined : call.typeArgs;
  return rest.length > 0 || typeArgs
    ? applyValue(result, { lists: rest, at, typeArgs }, hint, context)
    : result;
}

/** A variable for each type parameter, and a way to read the signature's types with those. */
function instantiate(
  { term, bindings, receiver }: Candidate,
  typeArgs: Type[] | undefined,
): { variables: TypeVariable[]; seen: (type: Type) => Type } {
  const { typeParams } = term.signature();
  const variables = typeParams.map((_, i): TypeVariable => ({
    kind: "variable",
    lower: [],
    upper: [],
    solved: typeArgs?.[i],
  }));
  const all = new Map([...bindings, ...bind(typeParams, variables)]);
  const seen = (type: Type): Type =>
    specialize(substitute(type, all), receiver?.type);
  typeParams.forEach(({ lower, upper }, i) => {
    if (lower) variables[i].lower.push(seen(lower));
    if (upper) variables[i].upper.push(seen(upper));
  });
  return { variables, seen };
}
