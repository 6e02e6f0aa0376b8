import { words } from "../library/catalog";
import {
  asReference,
  codes,
  type Context,
  type Expr,
  type Param,
  type Term,
} from "./context";
import { adapt, coerce, typeOf } from "./expressions";
import { functionParts, isFunctionLiteral, thunk } from "./functions";
import { named } from "./library-symbols";
import { matchArguments } from "./overloads";
import { approximate, isValueType, rankOf, solve, weakJoin } from "./subtyping";
import { CompileError, type Node } from "./syntax";
import { idOf } from "./types";

// One list of arguments, matched to its parameters and typed.

/** Scala makes a tuple of surplus arguments. For other methods of the library, they may be meant for an overload that we lack. */
const TUPLING = words(
  "print println apply add addOne get contains lookup appended prepended offer compare broadcast",
);
const mayTuple = ({ isLibrary, name }: Term): boolean =>
  !isLibrary || TUPLING.includes(name) || !/\w/.test(name);

/** An argument with its parameter. `expr` is set once it is typed. */
interface Slot {
  node: Node;
  param: Param;
  expr?: Expr;
}

/** Gives one expression for each parameter. What must run before the call is added to `setup`. */
export function typeArguments(
  params: Param[],
  nodes: Node[],
  term: Term,
  at: Node,
  setup: string[],
  context: Context,
): Expr[] {
  const matched = matchArguments(params, nodes, mayTuple(term));
  if (typeof matched === "string")
    throw new CompileError(at, `${matched} for ${term.name}`);
  const groups = params.map((param, i) =>
    matched[i].map((node) => slotFor(node, param)),
  );
  const slots = groups.flat();

  // Plain arguments go first, since they tell the functions what their parameters are.
  const isFunction = ({ node, param }: Slot): boolean =>
    isFunctionLiteral(node) || !!functionParts(param.type);
  const [plain, functions] = [
    slots.filter((slot) => !isFunction(slot)),
    slots.filter(isFunction),
  ];
  for (const slot of plain) slot.expr = typeSlot(slot, term, context);
  widenPeers(plain, context);
  for (const slot of plain) settle(slot, term, context);
  for (const slot of functions) {
    for (const param of functionParts(slot.param.type)?.params ?? [])
      solve(param, false, true);
    slot.expr = typeSlot(slot, term, context);
    settle(slot, term, context);
  }

  if (!term.isLibrary && nodes.some(({ type }) => type === "Term.Assign"))
    holdInWrittenOrder(slots, setup, context);
  return groups.map((group, i) => pack(params[i], group, term));
}

function slotFor(node: Node, param: Param): Slot {
  if (node.type !== "Term.Repeated") return { node, param };
  return {
    node: node.expr,
    param: { ...param, repeated: false, type: named("Seq", param.type) },
  };
}

/** The library's methods with these results run their by-name arguments after they have returned. */
const LAZY_RESULTS = ["CC", "Iterator", "LazyList", "Stream"];

/**
 * A by-name argument that may outlive its call is a function that captures its variables, which a
 * loop would otherwise change under it. The rest are wrapped in `pack`.
 */
const isThunk = ({ byName }: Param, term: Term): boolean =>
  !!byName && (!term.isLibrary || LAZY_RESULTS.includes(idOf(term.result())));

function typeSlot(slot: Slot, term: Term, context: Context): Expr {
  const hint = approximate(slot.param.type);
  const type = (inner: Context): Expr => {
    const expr = typeOf(slot.node, hint, inner);
    return isValueType(hint) ? expr : asReference(expr);
  };
  return isThunk(slot.param, term)
    ? thunk(slot.node, type, context)
    : type(context);
}

function settle(slot: Slot, term: Term, context: Context): void {
  const coerced = coerce(slot.expr!, slot.param.type, slot.node, context);
  if (!isThunk(slot.param, term)) slot.expr = coerced;
}

/** Numbers that fill the same type parameter meet in the widest, as in `List(1, 2.5)`. */
function widenPeers(slots: Slot[], context: Context): void {
  for (const type of new Set(slots.map(({ param }) => param.type))) {
    const peers = slots.filter(({ param }) => param.type === type);
    const types = peers.map(({ expr }) => expr!.type);
    if (type.kind !== "variable" || types.some((peer) => rankOf(peer) < 0))
      continue;
    const widest = weakJoin(types);
    for (const slot of peers.filter(({ param }) => !param.byName))
      slot.expr = adapt(slot.expr!, widest, slot.node, context);
  }
}

/** Named arguments run in the order they are written. */
function holdInWrittenOrder(
  slots: Slot[],
  setup: string[],
  context: Context,
): void {
  const written = slots.toSorted((a, b) => a.node.pos.start - b.node.pos.start);
  if (written.every((slot, i) => slot === slots[i])) return;
  for (const slot of written) {
    const held = context.frame.variable();
    setup.push(held.define(slot.expr!.code));
    slot.expr = { code: held.code, type: slot.expr!.type };
  }
}

function pack(param: Param, group: Slot[], term: Term): Expr {
  const { type, repeated, byName } = param;
  const { isLibrary } = term;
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
  return byName && !isThunk(param, term)
    ? { type: named("Any"), code: `() => ${exprs[0].code}` }
    : exprs[0];
}
