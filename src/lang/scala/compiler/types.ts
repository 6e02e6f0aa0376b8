import type { ClassEntry } from "../library/catalog";
import type { UserClass } from "./classes";
import type { Term } from "./context";

/** A *variable* is a type parameter being inferred. The *wildcard* is any type not known yet. */
export type Type = ClassType | TypeParam | TypeVariable | { kind: "wildcard" };
export interface ClassType {
  kind: "class";
  symbol: ClassSymbol;
  args: Type[];
  /** It was written as `collection.Seq` or the like, which mutable collections are too. */
  mayBeMutable?: boolean;
  /** It is a join of types that have more in common, which scalac would mention. */
  isApproximate?: boolean;
}
export interface TypeParam {
  kind: "param";
  name: string;
  variance: number;
  upper?: Type;
  lower?: Type;
}
export interface TypeVariable {
  kind: "variable";
  lower: Type[];
  upper: Type[];
  solved?: Type;
}
export type Bindings = Map<TypeParam, Type>;

export const WILDCARD: Type = { kind: "wildcard" };

export interface ClassSymbol {
  id: string;
  params: TypeParam[];
  parents(): ClassType[];
  view?(): ClassType;
  /** Its own members of this name, as `self` sees them. */
  declared(name: string, self: ClassType): { term: Term; bindings: Bindings }[];
  names(): string[];
  entry?: ClassEntry;
  user?: UserClass;
  /** It stands for `A with B`. */
  isCompound?: boolean;
}

export function once<T>(make: () => T, onCycle?: () => never): () => T {
  let state: { value: T } | "running" | undefined;
  return () => {
    if (typeof state === "object") return state.value;
    if (state) onCycle?.();
    state = "running";
    return (state = { value: make() }).value;
  };
}

export const classType = (
  symbol: ClassSymbol,
  args: Type[] = symbol.params,
): ClassType => ({ kind: "class", symbol, args });
export const bind = (params: TypeParam[], args: Type[]): Bindings =>
  new Map(params.map((param, i) => [param, args[i] ?? WILDCARD]));
export const idOf = (type?: Type): string =>
  type?.kind === "class" ? type.symbol.id : "";
export const argsOf = (type?: Type): Type[] =>
  type?.kind === "class" ? type.args : [];

export function mapType(type: Type, replace: (part: Type) => Type): Type {
  if (type.kind === "variable" && type.solved) return type.solved;
  return replace(
    type.kind === "class" && type.args.length > 0
      ? { ...type, args: type.args.map((arg) => mapType(arg, replace)) }
      : type,
  );
}

export const substitute = (type: Type, bindings: Bindings): Type =>
  mapType(
    type,
    (part) => (part.kind === "param" && bindings.get(part)) || part,
  );
export const isOpen = (type: Type): boolean =>
  type.kind === "wildcard" ||
  (type.kind === "variable" && !type.solved) ||
  argsOf(type).some(isOpen);

/** The type and all that it extends, nearest first. With `viewed`, also what it converts to. */
export function baseTypes(type: Type, viewed = false): ClassType[] {
  if (type.kind === "param")
    return type.upper ? baseTypes(type.upper, viewed) : [];
  if (type.kind !== "class") return [];
  const { symbol, args } = type;
  const parents = [
    ...(viewed && symbol.view ? [symbol.view()] : []),
    ...symbol.parents(),
  ];
  let bases: ClassType[] = [];
  for (const parent of parents) {
    const inherited = baseTypes(
      substitute(parent, bind(symbol.params, args)),
      viewed,
    );
    bases = [
      ...inherited.filter(
        (base) => !bases.some((known) => known.symbol === base.symbol),
      ),
      ...bases,
    ];
  }
  return [type, ...bases];
}

export const baseType = (
  type: Type,
  id: string,
  viewed = false,
): ClassType | undefined =>
  baseTypes(type, viewed).find((base) => base.symbol.id === id);

export function sameType(a: Type, b: Type): boolean {
  return (
    a === b ||
    (a.kind === "class" &&
      b.kind === "class" &&
      a.symbol === b.symbol &&
      a.args.every((arg, i) => sameType(arg, b.args[i])))
  );
}

export const isOneOfTypes = (
  type: Type | undefined,
  ...ids: string[]
): boolean => ids.includes(idOf(type));
export const isObjectType = (type?: Type): boolean => idOf(type).endsWith("$");
export const isTupleType = (type?: Type): boolean =>
  /^Tuple\d+$/.test(idOf(type));
export const isFunctionType = (type?: Type): boolean =>
  /^Function\d+$/.test(idOf(type));

/** `args` ends with the result. */
export function functionText(args: string[]): string {
  const params = args.slice(0, -1);
  const isBare = params.length === 1 && !/^\(|=>/.test(params[0]);
  return `${isBare ? params[0] : `(${params.join(", ")})`} => ${args.at(-1)}`;
}

export function typeText(type: Type): string {
  if (type.kind === "param") return type.name;
  if (type.kind !== "class") return "?";
  const { id } = type.symbol;
  const args = type.args.map(typeText);
  if (isTupleType(type)) return `(${args.join(", ")})`;
  if (isFunctionType(type)) return functionText(args);
  return args.length > 0
    ? `${id}[${args.join(", ")}]`
    : id.replace(/\$$/, ".type");
}
