import { CLASSES } from "../library/catalog";
import { applyCandidates } from "./calls";
import {
  scopesOf,
  typedNode,
  type Candidate,
  type Context,
  type Expr,
} from "./context";
import { implicitMembers } from "./imports";
import { membersOf } from "./names";
import { libraryObject } from "./packages";
import { approximate, conforms } from "./subtyping";
import { COMPILERS_OWN, suppliedByCompiler } from "./supplied-implicits";
import { CompileError, type Node } from "./syntax";
import {
  argsOf,
  baseTypes,
  bind,
  idOf,
  substitute,
  typeText,
  WILDCARD,
  type Type,
} from "./types";

class MissingImplicit extends CompileError {}

const MAX_DEPTH = 8;
let depth = 0;

const isGeneric = ({ term }: Candidate): boolean =>
  term.signature().typeParams.length > 0;
const specificFirst = (candidates: Candidate[]): Candidate[] =>
  candidates.toSorted((a, b) => Number(isGeneric(a)) - Number(isGeneric(b)));

/** The implicits in scope, innermost first, and then those in the companions of these types. */
function implicitsFor(types: Type[], at: Node, context: Context): Candidate[] {
  const found = specificFirst(
    scopesOf(context).flatMap((scope) => scope.implicits()),
  );
  for (const { symbol } of types
    .flatMap((type) => [type, ...argsOf(type)])
    .flatMap((type) => baseTypes(type))) {
    if (symbol.entry && CLASSES.has(`${symbol.id}$`))
      found.push(...membersOf(libraryObject(`${symbol.id}$`), "implicit"));
    const term = symbol.user?.companion;
    if (term)
      found.push(
        ...specificFirst(
          implicitMembers(
            applyCandidates(
              [{ term, bindings: new Map() }],
              { lists: [], at },
              undefined,
              context,
            ),
          ),
        ),
      );
  }
  // A value cannot be its own evidence, and one without a declared type counts only below its definition.
  return found.filter(
    ({ term: { node } }) =>
      !node ||
      node.type.endsWith("Def") ||
      node.pos.end <= at.pos.start ||
      (node.decltpe && node.pos.start > at.pos.start),
  );
}

/** A way to read the candidate's types with its type parameters open to anything within their bounds. */
function opening({ term, bindings }: Candidate): (type: Type) => Type {
  const { typeParams } = term.signature();
  const erased = new Map([...bindings, ...bind(typeParams, [])]);
  const open = typeParams.map(({ upper }): Type =>
    upper
      ? { kind: "variable", lower: [], upper: [substitute(upper, erased)] }
      : WILDCARD,
  );
  return (type) =>
    substitute(type, new Map([...bindings, ...bind(typeParams, open)]));
}

export function searchImplicit(
  wanted: Type,
  at: Node,
  context: Context,
): Expr | undefined {
  const hint = approximate(wanted);
  if (depth > MAX_DEPTH) return undefined;
  for (const candidate of COMPILERS_OWN.includes(idOf(wanted))
    ? []
    : implicitsFor([hint], at, context)) {
    const { term } = candidate;
    if (
      term.signature().lists.some((list) => !list.isImplicit) ||
      !conforms(opening(candidate)(term.result()), hint)
    )
      continue;
    depth++;
    try {
      return applyCandidates([candidate], { lists: [], at }, hint, context);
    } catch (error) {
      // One whose own implicit parameters are not found is passed over.
      if (!(error instanceof MissingImplicit)) throw error;
    } finally {
      depth--;
    }
  }
  const code = suppliedByCompiler(hint, at, context);
  return code === undefined ? undefined : { code, type: hint };
}

export function findImplicit(
  wanted: Type,
  at: Node,
  context: Context,
  hasDefault = false,
): Expr {
  const found = searchImplicit(wanted, at, context);
  if (found) {
    // This settles whatever in `wanted` is still being inferred.
    conforms(found.type, wanted);
    return found;
  }
  if (hasDefault) return { code: "undefined", type: wanted };
  if (idOf(wanted) !== "Ordering")
    throw new MissingImplicit(
      at,
      `could not find an implicit ${typeText(wanted)} for ${at.value ?? "this call"}`,
    );
  const subject = typeText(argsOf(wanted)[0]);
  throw new MissingImplicit(
    at,
    `No implicit Ordering defined for ${subject}.`,
    `${at.value} needs one. Define an implicit val of type Ordering[${subject}], or make the class extend Ordered.`,
  );
}

/** The value after the first implicit conversion whose result is acceptable. */
export function converted(
  value: Expr,
  accepts: (result: Type) => boolean,
  related: Type[],
  at: Node,
  context: Context,
): Expr | undefined {
  const conversion = implicitsFor([value.type, ...related], at, context).find(
    (candidate) => {
      const [first] = candidate.term.signature().lists;
      const isRunning = context.method?.term === candidate.term;
      return (
        !isRunning &&
        first?.params.length === 1 &&
        !first.isImplicit &&
        conforms(value.type, opening(candidate)(first.params[0].type)) &&
        accepts(opening(candidate)(candidate.term.result()))
      );
    },
  );
  return (
    conversion &&
    applyCandidates(
      [conversion],
      { lists: [[typedNode(value, at)]], at },
      undefined,
      context,
    )
  );
}

export function convertedForMember(
  value: Expr,
  name: Node,
  context: Context,
): Expr | undefined {
  return converted(
    value,
    (type) => membersOf({ code: "", type }, name.value).length > 0,
    [],
    name,
    context,
  );
}

/** The plain value in one of Java's boxes. Anything else is left as it is. */
export function unboxed(value: Expr, at: Node, context: Context): Expr {
  const primitive =
    value.type.kind === "class" && value.type.symbol.entry?.boxes;
  return primitive
    ? converted(value, (type) => idOf(type) === primitive, [], at, context)!
    : value;
}
