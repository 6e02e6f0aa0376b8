import type { Source } from "../values/collection";
import type { Predicate } from "../values/functions";
import type { ScalaSet } from "../values/keyed";
import { declareMembers } from "./catalog";

function removeAll(self: ScalaSet, items: Source): ScalaSet {
  for (const item of [...items]) self.table.remove(item);
  return self;
}

declareMembers<ScalaSet>("Set[A]", {
  "apply(elem: A): Boolean": (self, elem) => self.has(elem),
  "contains(elem: Any): Boolean": (self, elem) => self.has(elem),
  "+, incl(elems: A*): C": (self, elems: unknown[]) =>
    self.copy().addAll(elems.values()),
  "-, excl(elems: A*): C": (self, elems: Source) =>
    removeAll(self.copy(), elems),
  "++, concat, union, |(that: IterableOnce[A]): C": (self, that: Source) =>
    self.copy().addAll(that),
  "--, diff, &~, removedAll(that: IterableOnce[A]): C": (self, that: Source) =>
    removeAll(self.copy(), that),
  "intersect, &(that: Set[A]): C": (self, that: ScalaSet) =>
    self.like(self.items.filter((item) => that.has(item))),
  "subsetOf(that: Set[A]): Boolean": (self, that: ScalaSet) =>
    self.items.every((item) => that.has(item)),
});

declareMembers<ScalaSet>("mutable.Set[A]", {
  "add(elem: A): Boolean": (self, elem) => {
    const isNew = !self.has(elem);
    self.add(elem);
    return isNew;
  },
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
