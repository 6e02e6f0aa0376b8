import { mapped, type Source } from "../values/collection";
import type { Predicate } from "../values/functions";
import { iteratorOf } from "../values/iterator";
import { concatenated, KeySet, type ScalaSet } from "../values/keyed";
import { upTo } from "../values/ranges";
import { declareMembers } from "./catalog";
import { combinations } from "./combinatorics";
import { expanded } from "./lazy-steps";
import { keeping } from "./transformers";

function removeAll(self: ScalaSet, items: Source): ScalaSet {
  for (const item of [...items]) self.table.remove(item);
  return self;
}

function without(self: ScalaSet, items: Source): ScalaSet {
  const rest = removeAll(self.copy(), items);
  return self instanceof KeySet
    ? self.reducedTo(self.items.filter((item) => rest.has(item)))
    : rest;
}

/** All but a HashSet and a sorted set gather what is left into an empty set. */
function difference(self: ScalaSet, that: Source): ScalaSet {
  const rest = without(self, that);
  return self.isMutable || self instanceof KeySet
    ? self.like(self.items.filter((item) => rest.has(item)))
    : rest;
}

const subsets = (self: ScalaSet, size: number): Source =>
  mapped(combinations(self, size), (items) => self.like(items as unknown[]));

declareMembers<ScalaSet>("Set[A]", {
  "subsets(len: Int): Iterator[C]": (self, len: number) =>
    iteratorOf(subsets(self, len)),
  "subsets(): Iterator[C]": (self) =>
    iteratorOf(
      expanded(upTo(self.size + 1), (len) => subsets(self, len as number)),
    ),
  "apply(elem: A): Boolean": (self, elem) => self.has(elem),
  "contains(elem: Any): Boolean": (self, elem) => self.has(elem),
  "+, incl(elems: A*): C": concatenated,
  "-, excl(elems: A*): C": without,
  "++, concat, union, |(that: IterableOnce[A]): C": concatenated,
  "--, removedAll(that: IterableOnce[A]): C": (self, that: Source) =>
    (self.isMutable ? difference : without)(self, that),
  "diff, &~(that: Set[A]): C": difference,
  "intersect, &(that: Set[A]): C": (self, that: ScalaSet) =>
    keeping(self, (item) => that.has(item)),
  "subsetOf(that: Set[A]): Boolean": (self, that: ScalaSet) =>
    self.items.every((item) => that.has(item)),
});

declareMembers<ScalaSet>("mutable.Set[A]", {
  "add(elem: A): Boolean": (self, elem) => {
    const isNew = !self.has(elem);
    self.add(elem);
    return isNew;
  },
  "update(elem: A, included: Boolean): Unit": (self, elem, included) =>
    included ? self.add(elem) : self.table.remove(elem),
  "remove(elem: A): Boolean": (self, elem) => self.table.remove(elem),
  "+=, addOne(elems: A*): C": (self, elems: unknown[]) =>
    self.addAll(elems.values()),
  "++=, addAll(elems: IterableOnce[A]): C": (self, elems: Source) =>
    self.addAll(elems),
  "-=, subtractOne(elems: A*): C": removeAll,
  "--=(elems: IterableOnce[A]): C": removeAll,
  "filterInPlace, retain(p: A => Boolean): C": (self, p: Predicate) =>
    removeAll(
      self,
      self.items.filter((item) => !p(item)),
    ),
  "clear(): Unit": (self) => self.table.clear(),
  "clone: C": (self) => self.copy(),
});
