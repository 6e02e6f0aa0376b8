import { portable } from "../../../engine/serializer/portable";
import type { Dialect } from "../../../engine/values/dialect";
import { sketch, toText } from "../../../engine/values/text";
import {
  isPlainObject,
  List,
  listOf,
  type Pair,
} from "../../../engine/values/value";

const BUILDERS: Record<string, (parts: unknown[]) => object> = {
  object: (entries) => Object.fromEntries(entries as Pair<string>[]),
  Map: (entries) => new Map(entries as Pair[]),
  Set: (items) => new Set(items),
  Date: ([time]) => new Date(time as number),
};

export const TYPESCRIPT = portable<Dialect>("typescript.dialect", {
  long: (value) =>
    Number.isSafeInteger(Number(value)) ? Number(value) : value,
  double: (value) => value,
  float: (value) => value,
  magnitude: (value) =>
    typeof value === "number" || typeof value === "bigint"
      ? Number(value)
      : undefined,
  group: (values) => (values instanceof List ? values : listOf(values)),
  members: (group) => group as unknown[],
  javaList: listOf,
  hasLazyFields: false,
  present: (value) => value,
  absent: null,
  entries: (value) => (value instanceof Map ? [...value] : undefined),
  text: toText,
  sketch,
  takeApart(value) {
    if (value instanceof Map) return ["Map", [...value]];
    if (value instanceof Set) return ["Set", [...value]];
    if (value instanceof Date) return ["Date", [value.getTime()]];
    return isPlainObject(value) ? ["object", Object.entries(value)] : undefined;
  },
  putTogether: (kind, parts) =>
    Object.hasOwn(BUILDERS, kind) ? BUILDERS[kind](parts) : undefined,
});
