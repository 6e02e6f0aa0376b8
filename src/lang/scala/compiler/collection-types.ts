import { named } from "./library-symbols";
import {
  argsOf,
  baseType,
  baseTypes,
  classType,
  idOf,
  mapType,
  type ClassType,
  type Type,
} from "./types";

/** Replaces the catalog's stand-ins, such as `C` and `CC[B]`, by what they are for this receiver. */
export function specialize(type: Type, receiver: Type | undefined): Type {
  return mapType(type, (part) => {
    if (part.kind !== "class" || !part.symbol.entry) return part;
    const [first, second] = part.args;
    switch (part.symbol.id) {
      case "Self":
        return receiver!;
      case "C":
        return collectionOf(receiver!);
      case "CC":
        return withElement(collectionOf(receiver!), first, false);
      case "Mapped":
        return withElement(collectionOf(receiver!), first, true);
      case "Like":
        return withElement(collectionOf(first), second, false);
      case "MappedLike":
        return withElement(collectionOf(first), second, true);
      case "Element":
        return baseType(first, "IterableOnce", true)?.args[0] ?? named("Any");
      case "Key":
        return idOf(first) === "Tuple2" ? argsOf(first)[0] : named("Nothing");
      case "Nullable":
        return first;
      default:
        return part;
    }
  });
}

/** The library's collection that transformations of this type give. */
function collectionOf(type: Type): ClassType {
  const own = baseTypes(type).find(
    ({ symbol }) =>
      symbol.entry && baseType(classType(symbol), "IterableOnce", true),
  )!;
  return baseType(own, own.symbol.entry!.derives ?? idOf(own), true)!;
}

function withElement(
  collection: ClassType,
  element: Type,
  keepsShape: boolean,
): Type {
  if (idOf(collection) === "String")
    return keepsShape && idOf(element) === "Char"
      ? collection
      : named("IndexedSeq", element);
  if (collection.args.length === 1) return { ...collection, args: [element] };
  return keepsShape && idOf(element) === "Tuple2"
    ? { ...collection, args: argsOf(element) }
    : named("Iterable", element);
}
