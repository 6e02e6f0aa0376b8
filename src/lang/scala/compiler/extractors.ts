import { applyCandidates, callMethod } from "./calls";
import type { UserClass } from "./classes";
import {
  typedNode,
  type Candidate,
  type Context,
  type Expr,
  type LocalContext,
  type Term,
} from "./context";
import { typeOf } from "./expressions";
import { named } from "./library-symbols";
import { membersOf } from "./names";
import { matchEach, NARROWED, tupleItems } from "./patterns";
import { conforms } from "./subtyping";
import { CompileError, refusal, type Node } from "./syntax";
import { narrowed, typeTest } from "./type-tests";
import {
  argsOf,
  baseType,
  baseTypes,
  bind,
  classType,
  idOf,
  substitute,
  typeText,
  WILDCARD,
  type Type,
} from "./types";

/** What an extractor found in a value, and the conditions for it to find anything. */
interface Extracted {
  tests: string[];
  items: Expr[];
  /** The last item is a sequence, which the remaining patterns match. */
  endsInSequence?: boolean;
}

/** The condition for `Name(parts)`, where `fun` is a case class or has an `unapply`. */
export function extraction(
  pattern: Node,
  fun: Node,
  parts: Node[],
  value: Expr,
  context: LocalContext,
): string {
  const extractor = typeOf(fun, undefined, context);
  // A case class's own unapply has no node. Reading its fields is cheaper.
  const unapply = [
    ...membersOf(extractor, "unapply"),
    ...membersOf(extractor, "unapplySeq"),
  ].find(({ term }) => term.isLibrary || term.node);
  const caseClass = baseTypes(extractor.type)[0]?.symbol.user?.caseClass;
  if (!unapply && !caseClass)
    throw new CompileError(
      fun,
      `${typeText(extractor.type)} is not a case class, and has no unapply`,
    );

  const target = unapply
    ? parameterOf(unapply.term, fun)
    : classType(
        caseClass!.symbol,
        caseClass!.symbol.params.map(() => WILDCARD),
      );
  const input = { code: value.code, type: narrowed(target, value.type) };
  NARROWED.set(pattern, input.type);
  const guard = conforms(value.type, target)
    ? `${value.code} !== null`
    : typeTest(value.code, target, pattern, context);
  const found = unapply
    ? byUnapply(unapply, input, parts.length, fun, context)
    : byFields(caseClass!, input, pattern, context);
  const { tests, items } = found.endsInSequence
    ? withElements(found, parts)
    : found;
  return [guard, ...tests, ...matchEach(parts, items, pattern, context)].join(
    " && ",
  );
}

function parameterOf(unapply: Term, at: Node): Type {
  const { typeParams, lists } = unapply.signature();
  const [param] = lists[0]?.params ?? [];
  if (!param) throw new CompileError(at, `${unapply.name} needs one parameter`);
  return substitute(param.type, bind(typeParams, []));
}

function byUnapply(
  unapply: Candidate,
  input: Expr,
  count: number,
  at: Node,
  context: Context,
): Extracted {
  const result = applyCandidates(
    [unapply],
    { lists: [[typedNode(input, at)]], at },
    undefined,
    context,
  );
  if (idOf(result.type) === "Boolean")
    return { tests: [result.code], items: [] };
  const option = baseType(result.type, "Option");
  if (!option)
    throw refusal(at, "An unapply that gives neither an Option nor a Boolean");
  const held = context.frame.variable();
  const content = { code: `${held.code}.value`, type: option.args[0] };
  const endsInSequence = unapply.term.name === "unapplySeq";
  return {
    tests: [`${held.define(result.code)}.isFull`],
    items: count > 1 && !endsInSequence ? tupleItems(content) : [content],
    endsInSequence,
  };
}

function byFields(
  caseClass: UserClass,
  input: Expr,
  at: Node,
  context: Context,
): Extracted {
  const { params } = caseClass.constructors[0].signature().lists[0];
  return {
    tests: [],
    items: params.map(({ name }) => callMethod(input, name, [], at, context)),
    endsInSequence: params.at(-1)?.repeated,
  };
}

/** Puts the final sequence's elements in its place, and then the rest of it if the pattern ends in `_*`. */
function withElements(found: Extracted, parts: Node[]): Extracted {
  const items = found.items.slice(0, -1);
  const { code, type } = found.items.at(-1)!;
  const isOpenEnded =
    (parts.at(-1)?.rhs ?? parts.at(-1))?.type === "Pat.SeqWildcard";
  const count = parts.length - items.length - Number(isOpenEnded);
  const [element] = argsOf(baseType(type, "Seq"));
  for (let i = 0; i < count; i++)
    items.push({ code: `${code}.at(${i})`, type: element });
  if (isOpenEnded)
    items.push({
      code: `${code}.like(${code}.items.slice(${count}))`,
      type: named("Seq", element),
    });
  return {
    tests: [
      ...found.tests,
      `${code}.size ${isOpenEnded ? ">=" : "==="} ${count}`,
    ],
    items,
  };
}
