import { pathsTo } from "../library/catalog";
import {
  functionText,
  isFunctionType,
  isTupleType,
  type ClassType,
  type Type,
} from "./types";

// Types as the shell writes them.

/** The classes of the package `scala` that the shell gives by their full names all the same. */
const WRITTEN_IN_FULL = [
  "Map",
  "Set",
  "Vector",
  "Range",
  "BigInt",
  "BigDecimal",
  "Ordering",
  "Left",
  "Right",
];

function nameOf(type: ClassType): string | undefined {
  const { id, user } = type.symbol;
  if (user)
    return user.isObject || user.isAnonymous
      ? undefined
      : user.jvmName.replace(/\$(?=.)/g, ".");
  if (type.mayBeMutable) return `scala.collection.${id}`;
  const paths = pathsTo(id).filter((path) => !path.includes("$"));
  const isInScope = paths.some(
    (path) => path === `scala.${id}` || path === `java.lang.${id}`,
  );
  return isInScope && !WRITTEN_IN_FULL.includes(id) ? id : paths.at(-1);
}

/** Undefined where scalac's own type may be another. */
export function shellType(type: Type): string | undefined {
  if (type.kind !== "class" || type.isApproximate) return undefined;
  const { id } = type.symbol;
  const args = type.args.map(shellType);
  // None and Nil have types of their own.
  const isEmptyObject =
    ["Option", "List"].includes(id) && args[0] === "Nothing";
  if (isEmptyObject || args.includes(undefined)) return undefined;
  if (isTupleType(type)) return `(${args.join(", ")})`;
  if (isFunctionType(type)) return functionText(args as string[]);
  const name = nameOf(type);
  return name && (args.length > 0 ? `${name}[${args.join(",")}]` : name);
}
