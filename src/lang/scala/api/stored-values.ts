import { Collection } from "../values/collection";
import type { Layout } from "../values/hash-table";
import { JavaMap, JavaSet } from "../values/java-collections";
import { Keyed, mapOf, ScalaMap, setOf } from "../values/keyed";
import {
  Boxed,
  Byte,
  Char,
  Float,
  Short,
  WholeDouble,
} from "../values/numbers";
import { Range } from "../values/ranges";
import { sequence } from "../values/sequences";
import { NONE, Wrapper, type WrapperKind } from "../values/wrapper";

// The library's values as object files hold them. The kinds' names are part of that format.

const BOXES = { Double: WholeDouble, Float, Char, Short, Byte };
const WRAPPERS = ["Some", "None", "Left", "Right", "Success"];
const SEQUENCES = [
  "List",
  "Seq",
  "Vector",
  "ArraySeq",
  "ArrayBuffer",
  "ListBuffer",
];

export function takeApart(value: object): [string, unknown[]] | undefined {
  if (value instanceof Boxed) {
    const [kind] = Object.entries(BOXES).find(
      ([, box]) => value instanceof box,
    )!;
    return [kind, [value.value]];
  }
  if (value instanceof Wrapper && WRAPPERS.includes(value.kind))
    return [value.kind, [value.value]];
  if (value instanceof Range)
    return ["Range", [value.start, value.end, value.step, value.isInclusive]];
  if (value instanceof Keyed) {
    const { layout } = value.table;
    const isPlain =
      typeof layout === "string" &&
      layout !== "java" &&
      !(value instanceof JavaMap || value instanceof JavaSet) &&
      !(value instanceof ScalaMap && value.fallback);
    // Buckets are always mutable, so their kind does not say it.
    const prefix =
      value.isMutable && layout !== "buckets" ? "scala.mutable" : "scala";
    return isPlain
      ? [
          `${prefix}.${value instanceof ScalaMap ? "Map" : "Set"}`,
          [value.family, layout, ...value.items],
        ]
      : undefined;
  }
  return value instanceof Collection && SEQUENCES.includes(value.kind)
    ? [value.kind, [...value.items]]
    : undefined;
}

export function putTogether(kind: string, parts: unknown[]): unknown {
  if (Object.hasOwn(BOXES, kind))
    return new BOXES[kind as keyof typeof BOXES](parts[0] as number);
  if (WRAPPERS.includes(kind))
    return kind === "None" ? NONE : new Wrapper(kind as WrapperKind, parts[0]);
  if (SEQUENCES.includes(kind)) return sequence(kind, parts);
  if (kind === "Range")
    return new Range(...(parts as [number, number, number, boolean]));
  const keyed = /^scala(\.mutable)?\.(Map|Set)$/.exec(kind);
  if (!keyed) return undefined;
  const [family, layout, ...items] = parts;
  return (keyed[2] === "Map" ? mapOf : setOf)(
    items,
    family as string,
    layout as Layout,
    keyed[1] !== undefined || layout === "buckets",
  );
}
