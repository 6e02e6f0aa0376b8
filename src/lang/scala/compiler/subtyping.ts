import { named } from "./library-symbols";
import {
  argsOf,
  baseTypes,
  classType,
  idOf,
  isOneOfTypes,
  isOpen,
  mapType,
  sameType,
  WILDCARD,
  type ClassType,
  type Type,
  type TypeVariable,
} from "./types";

const NUMBERS = ["Byte", "Short", "Char", "Int", "Long", "Float", "Double"];
export const rankOf = (type?: Type): number => NUMBERS.indexOf(idOf(type));
export const isBigNumber = (type: Type): boolean =>
  ["BigInt", "BigDecimal"].includes(idOf(type));
export const isValueType = (type: Type): boolean =>
  rankOf(type) >= 0 || isOneOfTypes(type, "Boolean", "Unit", "AnyVal");
export const widens = (from: Type, to: Type): boolean =>
  rankOf(from) >= 0 && rankOf(from) < rankOf(to) && idOf(to) !== "Char";
const resolved = (type: Type): Type =>
  (type.kind === "variable" && type.solved) || type;

/** Whether `a` is a subtype of `b`. It adds to the bounds of any variables that it meets. */
export function conforms(left: Type, right: Type): boolean {
  const [a, b] = [resolved(left), resolved(right)];
  if (a === b || a.kind === "wildcard" || b.kind === "wildcard") return true;
  if (b.kind === "variable")
    return (
      !addBound(b.lower, a) || b.upper.every((upper) => conforms(a, upper))
    );
  if (a.kind === "variable")
    return (
      !addBound(a.upper, b) || a.lower.every((lower) => conforms(lower, b))
    );
  if (idOf(a) === "Nothing" || idOf(b) === "Any") return true;
  if (a.kind === "param" && a.upper && conforms(a.upper, b)) return true;
  if (b.kind === "param") return b.lower !== undefined && conforms(a, b.lower);
  if (a.kind === "param") return false;
  if (idOf(b) === "AnyVal") return isValueType(a);
  if (idOf(b) === "AnyRef") return !isValueType(a) && idOf(a) !== "Any";
  if (idOf(a) === "Null") return !isValueType(b) && idOf(b) !== "Nothing";
  if (b.symbol.isCompound)
    return b.symbol.parents().every((part) => conforms(a, part));
  const base = baseTypes(a).find(({ symbol }) => symbol === b.symbol);
  return (
    base !== undefined &&
    b.symbol.params.every(
      ({ variance }, i) =>
        (variance < 0 || conforms(base.args[i], b.args[i])) &&
        (variance > 0 || conforms(b.args[i], base.args[i])),
    )
  );
}

function addBound(bounds: Type[], type: Type): boolean {
  return (
    !bounds.some((bound) => sameType(bound, type)) && bounds.push(type) > 0
  );
}

/** The nearest type that holds both. */
function join(a: Type, b: Type, depth = 0): Type {
  if (conforms(a, b)) return b;
  if (conforms(b, a)) return a;
  if (isValueType(a) || isValueType(b))
    return named(isValueType(a) && isValueType(b) ? "AnyVal" : "Any");
  const joined = joinReferences(a, b, depth);
  return {
    ...joined,
    isApproximate:
      !joined.symbol.entry ||
      idOf(joined) === "AnyRef" ||
      [a, b].some((side) => side.kind === "class" && side.symbol.user),
  };
}

function joinReferences(a: Type, b: Type, depth: number): ClassType {
  const others = baseTypes(b);
  for (const base of depth < 4 ? baseTypes(a) : []) {
    const other = others.find(({ symbol }) => symbol === base.symbol);
    if (!other || isOneOfTypes(base, "Product", "Serializable", "Comparable"))
      continue;
    return classType(
      base.symbol,
      base.args.map((arg, i) => {
        if (base.symbol.params[i].variance > 0)
          return join(arg, other.args[i], depth + 1);
        return sameType(arg, other.args[i]) ? arg : WILDCARD;
      }),
    );
  }
  return named(
    conforms(a, named("AnyRef")) && conforms(b, named("AnyRef"))
      ? "AnyRef"
      : "Any",
  );
}

/** As `join`, but numbers meet in the widest of them. */
export function weakJoin(types: Type[]): Type {
  const real = types.filter((type) => idOf(type) !== "Nothing");
  if (real.length > 0 && real.every((type) => rankOf(type) >= 0))
    return named(NUMBERS[Math.max(...real.map(rankOf))]);
  return real.reduce((a, b) => join(a, b), named("Nothing"));
}

const known = (bounds: Type[]): Type[] =>
  bounds
    .map((bound) => mapType(bound, (part) => part))
    .filter((bound) => !isOpen(bound));

/** Fixes the variables in a type that have something to go on, or with `force` all of them. */
export function solve(type: Type, force: boolean, useUpper = force): Type {
  return mapType(type, (part) => {
    if (part.kind !== "variable") return part;
    const lower = known(part.lower).filter(
      (bound) => idOf(bound) !== "Nothing",
    );
    if (lower.length > 0) part.solved = lower.reduce((a, b) => join(a, b));
    else if (useUpper) part.solved = known(part.upper)[0];
    if (force)
      part.solved ??=
        part.lower.find(
          (bound) => bound.kind === "class" && !hasVariable(bound),
        ) ?? named("Nothing");
    return part.solved ?? part;
  });
}

const hasVariable = (type: Type): boolean =>
  type.kind === "variable" || argsOf(type).some(hasVariable);

/** What an argument may assume of its parameter's type while that is still being inferred. */
export function approximate(type: Type): Type {
  return mapType(type, (part) =>
    part.kind === "variable"
      ? (part.upper.find((bound) => !hasVariable(bound)) ?? WILDCARD)
      : part,
  );
}

/** Runs a check, and takes back the bounds it added if it fails. */
export function tentatively(
  variables: TypeVariable[],
  check: () => boolean,
): void {
  const sizes = variables.map(({ lower, upper }) => [
    lower.length,
    upper.length,
  ]);
  if (check()) return;
  variables.forEach(
    (variable, i) =>
      ([variable.lower.length, variable.upper.length] = sizes[i]),
  );
}
