import { CLASSES, OBJECT_PATHS, TYPE_PATHS } from "../library/catalog";
import { applyCandidates, etaExpand } from "./calls";
import {
  valueTerm,
  type Candidate,
  type Context,
  type Expr,
  type Meaning,
  type Scope,
  type TypeName,
} from "./context";
import { typeOf } from "./expressions";
import { functionParts } from "./functions";
import { convertedForMember } from "./implicits";
import { librarySymbol, named } from "./library-symbols";
import { convertNumber } from "./numbers";
import { rankOf, widens } from "./subtyping";
import { CompileError, refusal, suggestion, type Node } from "./syntax";
import {
  baseTypes,
  classType,
  once,
  substitute,
  typeText,
  type Type,
} from "./types";

// What names mean: in scopes, in packages, through imports and as members.

const PATHS = once(() => [...TYPE_PATHS.keys(), ...OBJECT_PATHS.keys()]);
/** What an object with an `apply` has, because it can stand for a function. */
const FUNCTION_MEMBERS = ["andThen", "compose", "tupled", "curried"];
const SPARK_SQL =
  /^(toD[FS]|read|readStream|sql|createDataFrame|createDataset|sqlContext|\$|col)$/;
const RDDS_ONLY =
  "Shuffleboard runs RDD programs, with the part of the Scala and Java libraries that they commonly use.";

export function membersOf(receiver: Expr, name: string): Candidate[] {
  const found = new Map<string, Candidate>();
  for (const base of [...baseTypes(receiver.type, true), named("Any")]) {
    for (const { term, bindings } of base.symbol.declared(name, base)) {
      const params =
        term.signature().lists.find((list) => !list.isImplicit)?.params ?? [];
      const shape = params
        .map(({ type }) => typeText(substitute(type, bindings)))
        .join();
      if (!found.has(shape)) found.set(shape, { term, bindings, receiver });
    }
  }
  return [...found.values()];
}

export const memberNames = (type: Type): string[] =>
  baseTypes(type, true).flatMap(({ symbol }) => symbol.names());

export function select(
  receiver: Expr,
  at: Node,
  context: Context,
): Candidate[] {
  const name = at.value;
  const own = membersOf(receiver, name);
  if (own.length > 0) return own;
  const wider = ["Int", "Double"]
    .map((id) => named(id))
    .filter((type) => widens(receiver.type, type));
  const converted =
    convertedForMember(receiver, at, context) ??
    wider
      .map((type) => convertNumber(receiver, type))
      .find((number) => membersOf(number, name).length > 0);
  if (converted) return membersOf(converted, name);
  const [apply, ...overloads] = FUNCTION_MEMBERS.includes(name)
    ? membersOf(receiver, "apply")
    : [];
  if (apply && overloads.length === 0 && !functionParts(receiver.type))
    return select(
      etaExpand(apply, { lists: [], at }, undefined, context),
      at,
      context,
    );
  const type = typeText(receiver.type);
  if (SPARK_SQL.test(name))
    throw refusal(
      at,
      `${name}, which belongs to Spark SQL and DataFrames,`,
      RDDS_ONLY,
    );
  const bases = baseTypes(receiver.type, true);
  if (memberNames(receiver.type).includes(name))
    throw new CompileError(
      at,
      `value ${name} is not a member of ${type}`,
      `${name} needs elements of another shape, such as (key, value) pairs.`,
    );
  if (bases.some(({ symbol }) => symbol.entry?.missing?.includes(name)))
    throw new CompileError(
      at,
      `${name} is part of Spark, but is not supported here.`,
      undefined,
      "NotSupportedError",
    );
  const names = [
    ...memberNames(receiver.type),
    ...bases.flatMap(({ symbol }) => symbol.entry?.missing ?? []),
  ];
  const fallback =
    bases[0]?.symbol.entry && rankOf(receiver.type) < 0
      ? "If Scala has this method, Shuffleboard does not support it."
      : undefined;
  throw new CompileError(
    at,
    `value ${name} is not a member of ${type}`,
    suggestion(name, names) ?? fallback,
  );
}

function lookUp<T>(
  at: Node,
  context: Context,
  what: string,
  find: (scope: Scope) => T | undefined,
): T {
  const names: string[] = [];
  for (
    let scope: Scope | undefined = context.scope;
    scope;
    scope = scope.outer
  ) {
    const found = find(scope);
    if (found) return found;
  }
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.outer)
    names.push(...scope.names());
  if (SPARK_SQL.test(at.value))
    throw refusal(at, `${at.value}, which belongs to Spark SQL,`, RDDS_ONLY);
  const home = PATHS().find((path) => path.endsWith(`.${at.value}`));
  throw new CompileError(
    at,
    `not found: ${what} ${at.value}`,
    home
      ? `Add: import ${home}`
      : (suggestion(at.value, names) ??
          "If it comes from a library, Shuffleboard does not support it."),
  );
}

export function meaningOf(node: Node, context: Context): Meaning | undefined {
  if (node.type === "Term.Name")
    return lookUp(node, context, "value", (scope) =>
      scope.term(node.value, node),
    );
  if (!node.type.startsWith("Term.Select")) return undefined;
  const qualifier = qualifierOf(node.qual, context);
  if (typeof qualifier !== "string")
    return select(qualifier, node.name, context);
  return (
    inPackage(qualifier, node.name.value) ?? `${qualifier}.${node.name.value}`
  );
}

function qualifierOf(node: Node, context: Context): Expr | string {
  const meaning = meaningOf(node, context);
  if (typeof meaning === "string") return meaning;
  return meaning
    ? applyCandidates(
        meaning,
        { lists: [], at: node.name ?? node },
        undefined,
        context,
      )
    : typeOf(node, undefined, context);
}

export const unknownPath = (path: string, at: Node): CompileError =>
  refusal(at, path, RDDS_ONLY);

export function libraryObject(id: string): Expr {
  return {
    code: `$.object(${JSON.stringify(id)})`,
    type: named(id),
    isStable: true,
  };
}

function inPackage(path: string, name: string): Meaning | undefined {
  const [full, object] = [
    `${path}.${name}`,
    OBJECT_PATHS.get(path + "." + name),
  ];
  const loose = CLASSES.has(`${path}.package$`)
    ? membersOf(libraryObject(`${path}.package$`), name).filter(({ term }) =>
        named(`${path}.package$`).symbol.names().includes(term.name),
      )
    : [];
  if (loose.length > 0) return loose;
  if (object)
    return [
      {
        term: valueTerm(name, named(object), libraryObject(object).code),
        bindings: new Map(),
      },
    ];
  return PATHS().some((known) => known.startsWith(`${full}.`))
    ? full
    : undefined;
}

function typeIn(qualifier: Expr | string, name: string): TypeName | undefined {
  if (typeof qualifier !== "string") {
    return baseTypes(qualifier.type)
      .map(({ symbol }) =>
        symbol.user ? symbol.user.members.type(name) : typeIn(symbol.id, name),
      )
      .find(Boolean);
  }
  const id = TYPE_PATHS.get(`${qualifier}.${name}`);
  return id === undefined
    ? undefined
    : {
        params: librarySymbol(id).params,
        type: () => ({
          ...classType(librarySymbol(id)),
          mayBeMutable: qualifier === "scala.collection",
        }),
      };
}

export function typeNamed(node: Node, context: Context): TypeName {
  if (node.type === "Type.Name")
    return lookUp(node, context, "type", (scope) =>
      scope.type(node.value, node),
    );
  if (node.type !== "Type.Select") throw refusal(node, "This form of type");
  const qualifier = qualifierOf(node.qual, context);
  const found = typeIn(qualifier, node.name.value);
  if (found) return found;
  throw unknownPath(
    `${typeof qualifier === "string" ? qualifier : typeText(qualifier.type)}.${node.name.value}`,
    node,
  );
}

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
    typeof source !== "string"
      ? memberNames(source.type)
      : [
          ...PATHS()
            .filter((path) => path.startsWith(`${source}.`))
            .map((path) => path.slice(source.length + 1)),
          ...(CLASSES.has(`${source}.package$`)
            ? memberNames(named(`${source}.package$`))
            : []),
        ];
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
    const isSql = ref.name?.value === "implicits";
    const from = once(() =>
      isSql ? "org.apache.spark.sql.implicits" : qualifierOf(ref, outer),
    );
    outer.program.pending.push(from);
    return { ...outer, scope: openScope(outer.scope, from, importees) };
  }, context);
}

export function rootScope(): Scope {
  const roots: Scope = {
    term: (name) =>
      /^(scala|java|javax|org|com|breeze)$/.test(name) ? name : undefined,
    type: () => undefined,
    names: () => [],
    implicits: () => [],
  };
  return openScope(
    openScope(roots, () => "java.lang"),
    () => "scala",
  );
}
