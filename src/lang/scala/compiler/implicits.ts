import { CLASSES, pathsTo } from "../library/catalog";
import { applyCandidates } from "./calls";
import {
  codes,
  scopesOf,
  typedNode,
  type Candidate,
  type Context,
  type Expr,
} from "./context";
import { implicitMembers } from "./imports";
import { named } from "./library-symbols";
import { membersOf } from "./names";
import { libraryObject } from "./packages";
import {
  approximate,
  conforms,
  isBigNumber,
  isValueType,
  rankOf,
} from "./subtyping";
import { CompileError, refusal, type Node } from "./syntax";
import {
  argsOf,
  baseType,
  baseTypes,
  bind,
  idOf,
  substitute,
  typeText,
  type Type,
} from "./types";

/** What the catalog's `using` lists ask for. A program cannot define these. */
const COMPILERS_OWN = ["Tag", "ClassName", "Runtime"];
const MAX_DEPTH = 8;
let depth = 0;

/** The implicits in scope, innermost first, and then those in the companions of these types. */
function implicitsFor(types: Type[], at: Node, context: Context): Candidate[] {
  const found = scopesOf(context).flatMap((scope) => scope.implicits());
  for (const { symbol } of types
    .flatMap((type) => [type, ...argsOf(type)])
    .flatMap((type) => baseTypes(type))) {
    if (symbol.entry && CLASSES.has(`${symbol.id}$`))
      found.push(...membersOf(libraryObject(`${symbol.id}$`), "implicit"));
    const term = symbol.user?.companion;
    if (term)
      found.push(
        ...implicitMembers(
          applyCandidates(
            [{ term, bindings: new Map() }],
            { lists: [], at },
            undefined,
            context,
          ),
        ),
      );
  }
  // A value cannot be its own evidence, and one without a declared type counts only below its definition.
  return found.filter(
    ({ term: { node } }) =>
      !node ||
      !/Va[lr]$/.test(node.type) ||
      node.pos.end <= at.pos.start ||
      (node.decltpe && node.pos.start > at.pos.start),
  );
}

function opened({ term, bindings }: Candidate, type: Type): Type {
  return substitute(
    type,
    new Map([...bindings, ...bind(term.signature().typeParams, [])]),
  );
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
      !conforms(opened(candidate, term.result()), hint)
    )
      continue;
    depth++;
    try {
      return applyCandidates([candidate], { lists: [], at }, hint, context);
    } finally {
      depth--;
    }
  }
  const code = builtIn(hint, at, context);
  return code === undefined ? undefined : { code, type: hint };
}

function builtIn(wanted: Type, at: Node, context: Context): string | undefined {
  const [subject] = argsOf(wanted);
  const id = idOf(subject);
  if (idOf(wanted) === "Runtime") return "$";
  if (idOf(wanted) === "ClassName")
    return JSON.stringify(jvmNameOf(subject, at));
  if (idOf(wanted) === "ClassTag")
    return subject.kind === "param" ? undefined : JSON.stringify(id);
  if (idOf(wanted) === "Tag")
    return (
      searchImplicit(named("ClassTag", subject), at, context)?.code ?? '""'
    );
  if (/^(Numeric|Integral|Fractional)$/.test(idOf(wanted)))
    return rankOf(subject) >= 0 || isBigNumber(subject)
      ? `$.numeric("${id}")`
      : undefined;
  if (idOf(wanted) !== "Ordering") return undefined;
  if (
    rankOf(subject) >= 0 ||
    /^(Boolean|Unit|Nothing)$/.test(id) ||
    baseType(subject, "Comparable")
  )
    return "$.natural";
  if (!/^(Tuple\d|Option)$/.test(id)) return undefined;
  const parts = argsOf(subject).map((part) =>
    searchImplicit({ ...wanted, args: [part] } as Type, at, context),
  );
  return parts.every((part) => part !== undefined)
    ? `$.${id === "Option" ? "option" : "tuple"}Ordering(${codes(parts)})`
    : undefined;
}

function jvmNameOf(type: Type, at: Node): string {
  const id = idOf(type);
  if (type.kind === "class" && type.symbol.user)
    return type.symbol.user.jvmName;
  if (isValueType(type)) return id.toLowerCase();
  if (id === "Array") return `[L${jvmNameOf(argsOf(type)[0], at)};`;
  const paths = pathsTo(id);
  if (paths.length === 0) throw refusal(at, `classOf[${typeText(type)}]`);
  return paths.at(-1)!;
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
    throw new CompileError(
      at,
      `could not find an implicit ${typeText(wanted)} for ${at.value ?? "this call"}`,
    );
  const subject = typeText(argsOf(wanted)[0]);
  throw new CompileError(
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
        conforms(value.type, opened(candidate, first.params[0].type)) &&
        accepts(opened(candidate, candidate.term.result()))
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
