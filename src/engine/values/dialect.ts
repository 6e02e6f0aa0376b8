import type { Pair } from "./value";

/** How one language spells the values that the engine makes for it, and reads those it is given. */
export interface Dialect {
  long(value: number | bigint): unknown;
  double(value: number): unknown;
  float(value: number): unknown;
  /** A number of any type, as a plain one. Undefined for anything else. */
  magnitude(value: unknown): number | undefined;
  /** The values of one key. It keeps the array, which `members` gives back. */
  group(values: unknown[]): unknown;
  members(group: unknown): unknown[];
  /** What a collection accumulator gives. */
  javaList(values: unknown[]): unknown;
  /** Whether an object can gain a field just by being read, as with a lazy val. */
  hasLazyFields: boolean;
  /** The two sides of an Option, for outer joins. */
  present(value: unknown): unknown;
  absent: unknown;
  /** Throws for a key that Spark would hash by identity, where we would by value. */
  checkKey?(key: unknown): void;
  /** Undefined for anything but a map. */
  entries(value: unknown): readonly Pair[] | undefined;
  /** What `println` prints. */
  text(value: unknown): string;
  /** At least the first `length` characters of what the picture shows, however large the value. */
  sketch(value: unknown, length: number): string;
  /** For object files: one of the language's own objects as a kind and parts, if it can be. */
  takeApart(value: object): [kind: string, parts: unknown[]] | undefined;
  /** Undefined for a kind that the language lacks. */
  putTogether(kind: string, parts: unknown[]): unknown;
}
