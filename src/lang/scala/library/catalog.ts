/**
 * Everything that a Scala program can use without defining it.
 *
 * A *table* maps Scala signatures to the functions that implement them. The compiler reads the
 * signatures, and the compiled code calls the functions directly, the receiver first.
 *
 * - `"size, length: Int"` gives one function two names.
 * - Parameter lists are flattened. A repeated parameter is an array, a by-name one a function,
 *   and one left to its default is `undefined`.
 * - A receiver, parameter or result that is declared `Double` or `Float` is a plain number.
 * - `Self` is the receiver's type, `C` its collection type, and `CC[B]` that type with other elements.
 *   `Mapped[B]` is `CC[B]`, except that pairs keep a Map a Map and Chars keep a String a String.
 *   `Like[S, B]` and `MappedLike[S, B]` are those for a receiver of type `S`. `Element[S]` is what an `S` holds,
 *   and `Key[B]` is a pair's first type. A result of `Nullable[V]` is a `V` that Java may give as null.
 * - An object's members named `implicit` are conversions to or from its class.
 * - A `(using …)` list is filled in by the compiler: `Runtime` is this process's, and `Tag[A]`
 *   is the name of A's class.
 */

export type Implementation = (...parameters: never[]) => unknown;
export type Table<Self> = Record<
  string,
  (self: Self, ...parameters: never[]) => unknown
>;

export interface ClassOptions {
  /** The packages that hold it, with spaces between. What is in `scala` needs no import. */
  in?: string;
  /** Its name there, if that is not the end of its id. */
  named?: string;
  /** Whether a value is one, for patterns. */
  test?: (value: unknown) => boolean;
  /** A mutable collection is not one, unless it is named through `scala.collection` itself. */
  isImmutable?: boolean;
  /** A type that it converts to and has the members of, without being one. */
  view?: string;
  /** The class that its transformations give, if not itself. */
  derives?: string;
  /** The primitive type that it is Java's box for. */
  boxes?: string;
  /** Present if programs may extend it: what their classes inherit from at run time. */
  base?: abstract new (...parameters: never[]) => object;
  /** The members that a program's subclass must define. */
  abstract?: string[];
  /** Spark's members that are missing here, to be refused by name. */
  missing?: string[];
  /** Its methods make RDDs or run jobs, so they need to know the line of the call. */
  located?: boolean;
}

export interface ClassEntry extends ClassOptions {
  id: string;
  /** Such as `List[+A] extends Seq[A]`. */
  header: string;
}

export interface TableEntry {
  /** Such as `RDD[(K, V)]`: the table applies to the receivers that match. */
  receiver: string;
  isStatic: boolean;
  members: Record<string, Implementation>;
}

export const CLASSES = new Map<string, ClassEntry>();
export const TABLES = new Map<string, TableEntry[]>();
/** The id of each class and object, by its full names. */
export const TYPE_PATHS = new Map<string, string>();
export const OBJECT_PATHS = new Map<string, string>();
const IMPLEMENTATIONS = new Map<string, Implementation>();

const idOf = (header: string): string => /^[^[ ]+/.exec(header)![0];

function pathsOf(id: string, options: ClassOptions): string[] {
  const name = options.named ?? id.split(".").at(-1)!;
  return (options.in?.split(" ") ?? []).map((home) => `${home}.${name}`);
}

export function declareClass(header: string, options: ClassOptions = {}): void {
  const id = idOf(header);
  CLASSES.set(id, { ...options, id, header });
  for (const path of pathsOf(id, options)) TYPE_PATHS.set(path, id);
}

export function declareMembers<Self>(
  receiver: string,
  members: Table<Self>,
): void {
  addTable({ receiver, isStatic: false, members });
}

/** An object, or a class's static members; `new` is its constructor. It lives where its class does. */
export function declareObject(
  name: string,
  members: Record<string, Implementation>,
  options: ClassOptions = CLASSES.get(name) ?? {},
): void {
  const id = `${name}$`;
  if (!CLASSES.has(id)) CLASSES.set(id, { id, header: id });
  for (const path of pathsOf(name, options)) OBJECT_PATHS.set(path, id);
  addTable({ receiver: id, isStatic: true, members });
}

function addTable(table: TableEntry): void {
  const id = idOf(table.receiver);
  TABLES.set(id, [...(TABLES.get(id) ?? []), table]);
  for (const [signature, run] of Object.entries(table.members))
    IMPLEMENTATIONS.set(memberKey(table, signature), run);
}

/** A class's full names. The last is its own, and the others are aliases. */
export function pathsTo(id: string): string[] {
  return [...TYPE_PATHS]
    .filter(([, known]) => known === id)
    .map(([path]) => path);
}

export function memberKey(table: TableEntry, signature: string): string {
  return `${table.receiver} ${signature}`;
}

export function implementation(key: string): Implementation {
  return IMPLEMENTATIONS.get(key)!;
}

/** The names at the start of a signature, and the rest of it. */
export function splitSignature(text: string): [names: string[], rest: string] {
  const end = text.search(/[[(]|(?<=\w): /);
  return [text.slice(0, end).split(", "), text.slice(end)];
}

export const words = (text: string): string[] => text.trim().split(/\s+/);
