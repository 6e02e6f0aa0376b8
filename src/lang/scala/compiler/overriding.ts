import { words } from "../library/catalog";
import type { UserClass } from "./classes";
import type { Term } from "./context";
import { hasModifier } from "./syntax";
import {
  baseType,
  idOf,
  substitute,
  typeText,
  WILDCARD,
  type Type,
} from "./types";

/** The members that the engine and the library call, which keep their names in JavaScript. */
const PROTOCOL = words(
  "toString equals hashCode compare compareTo hasNext next numPartitions getPartition getMessage",
);
/** These names are common, so they keep them only where they override the library's. */
const ACCUMULATOR_PROTOCOL = words(
  "isZero copy copyAndReset reset add merge value",
);

const paramTypes = (term: Term): Type[] =>
  term
    .signature()
    .lists.flatMap(({ params }) => params.map(({ type }) => type));

export function overridden(
  owner: UserClass,
  term: Term,
): { term: Term; result: () => Type } | undefined {
  const own = paramTypes(term);
  for (const base of owner.ancestors) {
    for (const { term: other, bindings } of base.symbol.declared(
      term.name,
      base,
    )) {
      const theirs = paramTypes(other).map((type) =>
        idOf(substitute(type, bindings)),
      );
      if (other.node && hasModifier(other.node, "Private")) continue;
      if (
        theirs.length === own.length &&
        theirs.every((id, i) => id === idOf(own[i]))
      )
        return {
          term: other,
          result: () =>
            other.signature().typeParams.length
              ? WILDCARD
              : substitute(other.result(), bindings),
        };
    }
  }
  return undefined;
}

/** A member shares its name in JavaScript only with those that it overrides. */
export function propertyOf(
  owner: UserClass,
  term: Term,
  isPrivate: boolean,
): string {
  const inherited = isPrivate
    ? undefined
    : overridden(owner, term)?.term.property?.();
  if (inherited) return inherited;
  if (
    ACCUMULATOR_PROTOCOL.includes(term.name) &&
    !isPrivate &&
    baseType(owner.self.type, "AccumulatorV2") &&
    overridden(owner, term)
  )
    return JSON.stringify(term.name);
  const types = paramTypes(term).map(typeText);
  const isFirst =
    owner.members.terms.get(term.name)![0] === term &&
    !(term.name === "equals" && types[0] !== "Any");
  return JSON.stringify(
    PROTOCOL.includes(term.name) && isFirst && !isPrivate
      ? term.name
      : `${term.name}(${types.join()})${isPrivate ? owner.id : ""}`,
  );
}
