import "../api/index";
import {
  CLASSES,
  memberKey,
  splitSignature,
  TABLES,
  type TableEntry,
} from "../library/catalog";
import {
  codes,
  valueTerm,
  type Expr,
  type Signature,
  type Term,
} from "./context";
import { boxed, rawOf } from "./numbers";
import { mark } from "./program";
import { SignatureReader } from "./signature-reader";
import { isValueType } from "./subtyping";
import {
  argsOf,
  baseTypes,
  classType,
  idOf,
  isOneOfTypes,
  once,
  type Bindings,
  type ClassSymbol,
  type ClassType,
  type Type,
  type TypeParam,
} from "./types";

// The library's catalog as the compiler's symbols, each read when it is first needed.

const symbols = new Map<string, ClassSymbol>();

export const named = (id: string, ...args: Type[]): ClassType =>
  classType(librarySymbol(id), args);
export const tupleType = (items: Type[]): ClassType =>
  named(`Tuple${items.length}`, ...items);
export const functionType = (params: Type[], result: Type): ClassType =>
  named(`Function${params.length}`, ...params, result);

export function librarySymbol(id: string): ClassSymbol {
  const known = symbols.get(id);
  if (known) return known;
  const entry = CLASSES.get(id)!;
  const reader = new SignatureReader(entry.header.slice(id.length));
  const params = reader.typeParams();
  const tables = once(() => (TABLES.get(id) ?? []).map(readTable));
  const symbol: ClassSymbol = {
    id,
    entry,
    params,
    parents: once(() => reader.parents()),
    view: entry.view
      ? once(() => new SignatureReader(entry.view!, params).type() as ClassType)
      : undefined,
    names: () => tables().flatMap(({ terms }) => terms.map(({ name }) => name)),
    declared: (name, self) => [
      ...intrinsic(name, self),
      ...tables().flatMap(({ receiver, terms }) => {
        const bindings: Bindings = new Map();
        const found = terms.filter((term) => term.name === name);
        return found.length > 0 && matches(receiver, self, bindings)
          ? found.map((term) => ({ term, bindings }))
          : [];
      }),
    ],
  };
  symbols.set(id, symbol);
  return symbol;
}

function matches(pattern: Type, type: Type, bindings: Bindings): boolean {
  if (pattern.kind === "param") bindings.set(pattern, type);
  if (pattern.kind !== "class") return true;
  const base =
    idOf(type) === "Nothing"
      ? undefined
      : baseTypes(type, true).find(({ symbol }) => symbol === pattern.symbol);
  return (
    (!!base || idOf(type) === "Nothing") &&
    pattern.args.every((arg, i) =>
      matches(arg, base?.args[i] ?? type, bindings),
    )
  );
}

/** Reading a tuple and calling a function need no library code. */
function intrinsic(
  name: string,
  { symbol: { id }, args }: ClassType,
): { term: Term; bindings: Bindings }[] {
  const index = Number(/^_(\d+)$/.exec(name)?.[1]) - 1;
  let term: Term | undefined;
  if (id.startsWith("Tuple") && args[index])
    term = valueTerm(name, args[index], "", {
      emit: ({ receiver, at }) => ({
        code: `${receiver!.code}${mark(at)}[${index}]`,
      }),
    });
  if (id.startsWith("Function") && args.length > 0 && name === "apply") {
    const params = args
      .slice(0, -1)
      .map((type, i) => ({ name: `v${i + 1}`, type }));
    term = valueTerm(name, args.at(-1)!, "", {
      signature: () => ({ typeParams: [], lists: [{ params }] }),
      emit: (use) => ({
        code: `${use.receiver!.code}${mark(use.at)}(${codes(use.args)})`,
      }),
    });
  }
  return term ? [{ term, bindings: new Map() }] : [];
}

function readTable(table: TableEntry): { receiver: Type; terms: Term[] } {
  const params = [...new Set(table.receiver.match(/\b[A-Z]\b/g))].map(
    (name): TypeParam => ({ kind: "param", name, variance: 0 }),
  );
  const receiver = new SignatureReader(table.receiver, params).type();
  const terms = Object.keys(table.members).flatMap((text) => {
    const [names, rest] = splitSignature(text);
    const read = once(() => new SignatureReader(rest, params).method());
    return names.map((name) => libraryTerm(name, table, text, receiver, read));
  });
  return { receiver, terms };
}

const isRaw = (type: Type): boolean => isOneOfTypes(type, "Double", "Float");

function libraryTerm(
  name: string,
  table: TableEntry,
  text: string,
  self: Type,
  read: () => Signature & { result: Type },
): Term {
  const pass = (expr: Expr, type: Type): string =>
    isRaw(type) && expr.code !== "undefined" ? rawOf(expr) : expr.code;
  return {
    name,
    isLibrary: true,
    signature: read,
    result: () => read().result,
    emit({ receiver, args, type, at, context: { program } }) {
      const { lists, result } = read();
      const params = lists.flatMap((list) => list.params);
      const isSparkCall = (self as ClassType).symbol.entry?.located;
      if (isSparkCall && args.some((arg) => arg.leavesMethod))
        return { code: `${mark(at)}$.rejectReturn()` };
      const values = args.map((arg, i) =>
        params[i].repeated ? arg.code : pass(arg, params[i].type),
      );
      if (!table.isStatic) values.unshift(pass(receiver!, self));
      const run = program.constant(
        `$.library(${JSON.stringify(memberKey(table, text))})`,
      );
      // scalac gives a call with no arguments, made through an implicit conversion, its receiver's line.
      const point =
        (lists.every((list) => list.isHidden || list.params.length === 0) &&
          argsOf(self)[0]?.kind === "class" &&
          receiver?.point) ||
        at;
      const call =
        mark(at) +
        (isSparkCall
          ? `$.located(${program.place(point)}, ${run}, ${values.join(", ")})`
          : `${run}(${values.join(", ")})`);
      if (idOf(result) === "Nullable" && isValueType(type))
        return {
          code: `(${call} ?? $.zeroOf("${idOf(type)}"))`,
          nullable: call,
        };
      if (isRaw(result)) return boxed(call, result);
      return { code: idOf(result) === "Unit" ? `(void ${call})` : call, point };
    },
  };
}
