import { CLASSES, OBJECT_PATHS, TYPE_PATHS } from "../library/catalog";
import { valueTerm, type Expr, type Meaning, type TypeName } from "./context";
import { librarySymbol, named } from "./library-symbols";
import { memberNames, membersOf } from "./names";
import { baseTypes, classType, once } from "./types";

// The library's packages, which are known by their paths.

export const allPaths = once(() => [
  ...TYPE_PATHS.keys(),
  ...OBJECT_PATHS.keys(),
]);

export function libraryObject(id: string): Expr {
  return { code: JSON.stringify(id), type: named(id), isStable: true };
}

/** The functions and values that stand in a package itself, such as `println`. */
function packageObject(path: string): Expr | undefined {
  const id = `${path}.package$`;
  return CLASSES.has(id) ? libraryObject(id) : undefined;
}

export function namesInPackage(path: string): string[] {
  const loose = packageObject(path);
  const classes = allPaths()
    .filter((known) => known.startsWith(`${path}.`))
    .map((known) => known.slice(path.length + 1));
  return [...classes, ...(loose ? memberNames(loose.type) : [])];
}

export function inPackage(path: string, name: string): Meaning | undefined {
  const loose = packageObject(path);
  if (loose && memberNames(loose.type).includes(name))
    return membersOf(loose, name);
  const full = `${path}.${name}`;
  const id = OBJECT_PATHS.get(full);
  if (id)
    return [
      {
        term: valueTerm(name, named(id), libraryObject(id).code),
        bindings: new Map(),
      },
    ];
  return allPaths().some((known) => known.startsWith(`${full}.`))
    ? full
    : undefined;
}

export function typeIn(
  qualifier: Expr | string,
  name: string,
): TypeName | undefined {
  if (typeof qualifier !== "string")
    return baseTypes(qualifier.type)
      .map(({ symbol }) =>
        symbol.user ? symbol.user.members.type(name) : typeIn(symbol.id, name),
      )
      .find(Boolean);
  const id = TYPE_PATHS.get(`${qualifier}.${name}`);
  if (id === undefined) return undefined;
  const symbol = librarySymbol(id);
  return {
    params: symbol.params,
    type: () => ({
      ...classType(symbol),
      mayBeMutable: qualifier === "scala.collection",
    }),
  };
}
