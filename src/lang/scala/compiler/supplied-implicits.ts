import { pathsTo } from "../library/catalog";
import { PRIMITIVES } from "../values/jvm-class";
import { codes, type Context } from "./context";
import { searchImplicit } from "./implicits";
import { named } from "./library-symbols";
import { isBigNumber, isValueType, rankOf } from "./subtyping";
import { refusal, type Node } from "./syntax";
import {
  argsOf,
  baseType,
  idOf,
  isTupleType,
  typeText,
  type Type,
} from "./types";

// The implicit values that need no definition in the program.

type Supplier = (
  subject: Type,
  at: Node,
  context: Context,
) => string | undefined;

/** What the catalog's `using` lists ask for. A program cannot define these. */
export const COMPILERS_OWN = ["Tag", "ClassName", "Runtime"];

const numeric: Supplier = (subject) =>
  rankOf(subject) >= 0 || isBigNumber(subject)
    ? `$.numeric("${idOf(subject)}")`
    : undefined;

const ordering: Supplier = (subject, at, context) => {
  const id = idOf(subject);
  if (
    rankOf(subject) >= 0 ||
    ["Boolean", "Unit", "Nothing"].includes(id) ||
    baseType(subject, "Comparable")
  )
    return "$.natural";
  if (id !== "Option" && !isTupleType(subject)) return undefined;
  const parts = argsOf(subject).map((part) =>
    searchImplicit(named("Ordering", part), at, context),
  );
  if (!parts.every((part) => part !== undefined)) return undefined;
  return `$.${id === "Option" ? "optionOrdering" : "tupleOrdering"}(${codes(parts)})`;
};

function jvmNameOf(type: Type, at: Node): string {
  const id = idOf(type);
  if (type.kind === "class" && type.symbol.user)
    return type.symbol.user.jvmName;
  if (isValueType(type)) return id.toLowerCase();
  if (id === "Array") {
    const element = jvmNameOf(argsOf(type)[0], at);
    return `[${Object.keys(PRIMITIVES).find((code) => PRIMITIVES[code] === element) ?? `L${element};`}`;
  }
  const path = pathsTo(id).at(-1);
  if (!path) throw refusal(at, `classOf[${typeText(type)}]`);
  return path;
}

const SUPPLIERS: Record<string, Supplier | undefined> = {
  Runtime: () => "$",
  ClassName: (subject, at) => JSON.stringify(jvmNameOf(subject, at)),
  ClassTag: (subject) =>
    subject.kind === "param" ? undefined : JSON.stringify(idOf(subject)),
  Tag: (subject, at, context) =>
    searchImplicit(named("ClassTag", subject), at, context)?.code ?? '""',
  Numeric: numeric,
  Integral: numeric,
  Fractional: numeric,
  Ordering: ordering,
};

export function suppliedByCompiler(
  wanted: Type,
  at: Node,
  context: Context,
): string | undefined {
  const isLibrarys = wanted.kind === "class" && wanted.symbol.entry;
  return isLibrarys
    ? SUPPLIERS[idOf(wanted)]?.(argsOf(wanted)[0], at, context)
    : undefined;
}
