import { specialize } from "./collection-types";
import {
  asReference,
  codes,
  typedNode,
  type Candidate,
  type Context,
  type Expr,
  type Param,
  type ParamList,
} from "./context";
import { adapt, check, coerce, typeOf } from "./expressions";
import { functionParts, isFunctionLiteral, lambda, thunk } from "./functions";
import { findImplicit } from "./implicits";
import { named } from "./library-symbols";
import { meaningOf, select } from "./names";
import { chooseOverload, matchArguments } from "./overloads";
import {
  approximate,
  conforms,
  isValueType,
  rankOf,
  solve,
  tentatively,
  weakJoin,
} from "./subtyping";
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
  idOf,
  isOpen,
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
  const { term, receiver } = candidate;
  const { typeParams, lists } = term.signature();
  const explicit = lists.filter((list) => !list.isImplicit);
  const missing = explicit[call.lists.length];
  if (
    missing &&
    (missing.params.length > 0 ||
      call.asFunction ||
      functionParts(hint)?.params.length === 0)
  ) {
    if (call.asFunction || functionParts(hint))
      return etaExpand(candidate, call, hint, context);
    throw new CompileError(
      call.at,
      `missing argument list for method ${term.name}`,
      `Give its arguments, or write ${term.name} _ to make it a function.`,
    );
  }
  // Java's methods may be called with or without an empty list, and ours do not say which are Java's.
  const rest = call.lists.slice(
    term.isLibrary && explicit.length === 0 && call.lists[0]?.length === 0
      ? 1
      : 0,
  );
  if (
    term.name === "toString" &&
    rest.length > lists.length &&
    term.isLibrary &&
    idOf(receiver?.type).endsWith("$")
  )
    throw refusal(call.at, `${typeText(receiver!.type)}.toString`);
  const typeArgs = typeParams.length > 0 ? call.typeArgs : undefined;
  const variables = typeParams.map((_, i): TypeVariable => ({
    kind: "variable",
    lower: [],
    upper: [],
    solved: typeArgs?.[i],
  }));
  const bindings = new Map([
    ...candidate.bindings,
    ...bind(typeParams, variables),
  ]);
  const seen = (type: Type): Type =>
    specialize(substitute(type, bindings), receiver?.type);
  typeParams.forEach(({ lower, upper }, i) => {
    if (lower) variables[i].lower.push(seen(lower));
    if (upper) variables[i].upper.push(seen(upper));
  });
  const isLast = rest.length <= lists.filter((list) => !list.isHidden).length;
  if (
    hint &&
    isLast &&
    variables.length > 0 &&
    !/^(Unit|Any)$/.test(idOf(hint))
  )
    tentatively(variables, () => conforms(seen(term.result()), hint));

  const setup: string[] = [];
  const args = lists.flatMap((list) => {
    const nodes = list.isHidden
      ? undefined
      : (rest.shift() ?? (list.isImplicit ? undefined : []));
    const params = list.params.map((param) => ({
      ...param,
      type: seen(param.type),
    }));
    if (!nodes)
      return params.map((param) =>
        findImplicit(
          solve(param.type, false, true),
          call.at,
          context,
          param.hasDefault,
        ),
      );
    const typed = typeArguments(
      { ...list, params },
      nodes,
      { candidate, at: call.at, setup },
      context,
    );
    for (const variable of variables) solve(variable, false);
    return typed;
  });
  for (const variable of variables) solve(variable, true);
  const type = seen(term.result());
  const emitted = {
    ...term.emit({ receiver, args, type, at: call.at, context }),
    type,
  };
  const result =
    setup.length > 0
      ? { code: `(${setup.join(", ")}, ${emitted.code})`, type }
      : emitted;
  // The catalog leaves out type parameters that only widen, as in `sum[Int]`.
  const unusedTypeArgs =
    typeArgs || (term.isLibrary && !idOf(type).endsWith("$"))
      ? undefined
      : call.typeArgs;
  return rest.length > 0 || unusedTypeArgs
    ? applyValue(
        result,
        { lists: rest, at: call.at, typeArgs: unusedTypeArgs },
        hint,
        context,
      )
    : result;
}

/** Scala makes a tuple of surplus arguments. With other methods of the library, they may be meant for an overload that we lack. */
const TUPLING =
  /^(\W+|print(ln)?|apply|add|addOne|get|contains|lookup|appended|prepended|offer|compare|broadcast)$/;

interface Slot {
  node: Node;
  param: Param;
  expr?: Expr;
}

/** Plain arguments go first, since they tell the functions what their parameters are. */
function typeArguments(
  list: ParamList,
  nodes: Node[],
  {
    candidate: { term },
    at,
    setup,
  }: { candidate: Candidate; at: Node; setup: string[] },
  context: Context,
): Expr[] {
  const matched = matchArguments(
    list.params,
    nodes,
    !term.isLibrary || TUPLING.test(term.name),
  );
  if (typeof matched === "string")
    throw new CompileError(at, `${matched} for ${term.name}`);
  const groups = list.params.map((param, i) =>
    matched[i].map((node): Slot =>
      node.type === "Term.Repeated"
        ? {
            node: node.expr,
            param: {
              ...param,
              repeated: false,
              type: named("Seq", param.type),
            },
          }
        : { node, param },
    ),
  );
  const waits = ({ node, param }: Slot): boolean =>
    isFunctionLiteral(node) || !!functionParts(param.type);
  const plain = groups.flat().filter((slot) => !waits(slot));
  const typeSlot = (slot: Slot): Expr => {
    const hint = approximate(slot.param.type);
    const type = (inner: Context): Expr => {
      const expr = typeOf(slot.node, hint, inner);
      return isValueType(hint) ? expr : asReference(expr);
    };
    return slot.param.byName && !term.isLibrary
      ? thunk(slot.node, type, context)
      : type(context);
  };
  const settle = (slot: Slot, expr: Expr): void => {
    slot.expr =
      slot.param.byName && !term.isLibrary
        ? (coerce(expr, slot.param.type, slot.node, context), expr)
        : coerce(expr, slot.param.type, slot.node, context);
  };
  const typed = plain.map(typeSlot);
  plain.forEach((slot, i) => {
    const { type, byName } = slot.param;
    const peers = typed
      .filter((_, j) => plain[j].param.type === type)
      .map((peer) => peer.type);
    const canWiden =
      type.kind === "variable" &&
      !byName &&
      peers.every((peer) => rankOf(peer) >= 0);
    settle(
      slot,
      canWiden
        ? adapt(typed[i], weakJoin(peers), slot.node, context)
        : typed[i],
    );
  });
  for (const slot of groups.flat().filter(waits)) {
    for (const param of functionParts(slot.param.type)?.params ?? [])
      solve(param, false, true);
    settle(slot, typeSlot(slot));
  }
  // Named arguments run in the order they are written.
  const slots = groups.flat();
  const written = slots.toSorted((a, b) => a.node.pos.start - b.node.pos.start);
  if (
    !term.isLibrary &&
    written.some((slot, i) => slot !== slots[i]) &&
    nodes.some(({ type }) => type === "Term.Assign")
  ) {
    for (const slot of written) {
      const held = context.frame.variable();
      setup.push(held.define(slot.expr!.code));
      slot.expr = { code: held.code, type: slot.expr!.type };
    }
  }
  return groups.map((group, i) =>
    pack(list.params[i], group, !!term.isLibrary),
  );
}

function pack(
  { type, repeated, byName }: Param,
  group: Slot[],
  isLibrary: boolean,
): Expr {
  const exprs = group.map((slot) => slot.expr!);
  if (repeated && group[0]?.param.repeated === false)
    return {
      type,
      code: isLibrary ? `$.spread(${exprs[0].code})` : exprs[0].code,
    };
  if (repeated)
    return {
      type,
      code: isLibrary ? `[${codes(exprs)}]` : `$.varargs([${codes(exprs)}])`,
    };
  if (exprs.length === 0) return { type, code: "undefined" };
  return byName && isLibrary
    ? { type: named("Any"), code: `() => ${exprs[0].code}` }
    : exprs[0];
}

/** A method as a function. Its receiver is worked out once, outside the function. */
export function etaExpand(
  candidate: Candidate,
  call: Call,
  hint: Type | undefined,
  context: Context,
): Expr {
  const { term, receiver, bindings } = candidate;
  const held =
    receiver && !receiver.isStable ? context.frame.variable() : undefined;
  const target = held
    ? {
        ...candidate,
        receiver: { code: held.code, type: receiver!.type, isStable: true },
      }
    : candidate;
  const wanted = functionParts(hint);
  const { params } = term.signature().lists[call.lists.length];
  const types = (wanted?.params ?? params).map((_, i) => {
    const given = wanted?.params[i];
    return given && !isOpen(given)
      ? given
      : substitute(params[i]?.type ?? named("Any"), bindings);
  });
  const made = lambda(call.at, types, context, (args, inner) => {
    const lists = [...call.lists, args.map((arg) => typedNode(arg, call.at))];
    const result = applyCandidates(
      [target],
      { ...call, lists, asFunction: true },
      wanted?.result,
      inner,
    );
    return wanted
      ? check(typedNode(result, call.at), wanted.result, inner)
      : result;
  });
  return held
    ? {
        code: `(${held.define(receiver!.code)}, ${made.code})`,
        type: made.type,
      }
    : made;
}
