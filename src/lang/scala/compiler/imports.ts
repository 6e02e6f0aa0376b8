import type { Candidate, Context, Expr, Scope } from "./context";
import { named } from "./library-symbols";
import { memberNames, membersOf, qualifierOf } from "./names";
import { inPackage, namesInPackage, typeIn } from "./packages";
import type { Node } from "./syntax";
import { baseTypes, once } from "./types";
import { unknownPath } from "./unknown-names";

/** The members of a package or object. An import that we lack is refused only where it is used. */
export function openScope(
  outer: Scope | undefined,
  from: () => Expr | string,
  importees?: Node[],
): Scope {
  const isOpen =
    !importees || importees.some(({ type }) => type === "Importee.Wildcard");
  const listed = (name: string): string | undefined =>
    importees?.find(
      (item) =>
        item.type !== "Importee.Unimport" &&
        (item.rename ?? item.name)?.value === name,
    )?.name.value;
  const original = (name: string): string | undefined =>
    listed(name) ??
    (isOpen && !importees?.some((item) => item.name?.value === name)
      ? name
      : undefined);
  const names = (source = from()): string[] =>
    typeof source === "string"
      ? namesInPackage(source)
      : memberNames(source.type);
  return {
    outer,
    names,
    term(wanted) {
      const name = original(wanted);
      if (name === undefined) return undefined;
      const source = from();
      if (typeof source === "string")
        return (
          inPackage(source, name) ??
          (listed(wanted) && !typeIn(source, name)
            ? `${source}.${name}`
            : undefined)
        );
      const isInherited =
        !importees && named("Any").symbol.names().includes(name);
      return isInherited || memberNames(source.type).includes(name)
        ? membersOf(source, name)
        : undefined;
    },
    type(wanted, at) {
      const name = original(wanted);
      const found = name === undefined ? undefined : typeIn(from(), name);
      if (!found && listed(wanted) && typeof from() === "string")
        throw unknownPath(`${from() as string}.${name}`, at);
      return found;
    },
    implicits(source = from()) {
      if (typeof source === "string") return [];
      const conversions = importees ? membersOf(source, "implicit") : [];
      return [
        ...implicitMembers(source).filter(({ term }) => original(term.name)),
        ...conversions,
      ];
    },
  };
}

export function implicitMembers(receiver: Expr): Candidate[] {
  const terms = baseTypes(receiver.type).flatMap(
    ({ symbol }) => symbol.user?.members.implicits() ?? [],
  );
  return terms.flatMap(({ term }) => membersOf(receiver, term.name));
}

export function withImports(node: Node, context: Context): Context {
  return node.importers.reduce((outer, { ref, importees }) => {
    // Tutorials import these by habit, even where they use no DataFrame.
    const isSql = ref.name?.value === "implicits";
    const isWhole = importees.some(({ type }) => type === "Importee.Wildcard");
    const from = once(() => {
      const source = isSql
        ? "org.apache.spark.sql.implicits"
        : qualifierOf(ref, outer);
      if (
        isWhole &&
        !isSql &&
        typeof source === "string" &&
        namesInPackage(source).length === 0
      )
        outer.program.unknownImports.push(source);
      return source;
    });
    outer.program.pending.push(from);
    return { ...outer, scope: openScope(outer.scope, from, importees) };
  }, context);
}

/** A name that starts with one of these is refused as a library that we lack, and not as unknown. */
const ROOT_PACKAGES = [
  "scala",
  "java",
  "javax",
  "org",
  "com",
  "net",
  "au",
  "breeze",
  "kafka",
  "twitter4j",
  "play",
  "akka",
  "cats",
];

export function rootScope(): Scope {
  const roots: Scope = {
    term: (name) => (ROOT_PACKAGES.includes(name) ? name : undefined),
    type: () => undefined,
    names: () => [],
    implicits: () => [],
  };
  return openScope(
    openScope(roots, () => "java.lang"),
    () => "scala",
  );
}
