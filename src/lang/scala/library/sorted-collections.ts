import type { Pair } from "../../../engine/values/value";
import { flatMapped, mapped } from "../values/collection";
import type { Fn } from "../values/functions";
import { ScalaMap, setOf, type Keyed } from "../values/keyed";
import type { Ordering } from "../values/ordering";
import { declareMembers } from "./catalog";
import { end } from "./slices";

// What sorted maps and sets have beyond the others.

const keyOf = (self: Keyed, item: unknown): unknown =>
  self instanceof ScalaMap ? (item as Pair)[0] : item;

/** The elements whose keys compare with `bound` in an acceptable way. */
function where(
  self: Keyed,
  bound: unknown,
  accepts: (order: number) => boolean,
): Keyed {
  const ord = self.table.layout as Ordering;
  return self.like(
    self.items.filter((item) => accepts(ord.compare(keyOf(self, item), bound))),
  ) as Keyed;
}

const from = (self: Keyed, key: unknown): Keyed =>
  where(self, key, (order) => order >= 0);
const until = (self: Keyed, key: unknown): Keyed =>
  where(self, key, (order) => order < 0);

for (const home of ["", "mutable."]) {
  for (const receiver of ["SortedMap[K, V]", "SortedSet[K]"])
    declareMembers<Keyed>(home + receiver, {
      "firstKey: K": (self) => keyOf(self, end(self, "head")),
      "lastKey: K": (self) => keyOf(self, end(self, "last")),
      "rangeFrom, from(key: K): C": from,
      "rangeUntil, until(key: K): C": until,
      "rangeTo(key: K): C": (self, key) =>
        where(self, key, (order) => order <= 0),
      "range(from: K, until: K): C": (self, first, last) =>
        until(from(self, first), last),
    });
  declareMembers<Keyed>(`${home}SortedSet[A]`, {
    "map[B](f: A => B)(implicit ord: Ordering[B]): CC[B]": (
      self,
      f: Fn,
      ord: Ordering,
    ) => setOf(mapped(self, f), "Tree", ord, self.isMutable),
    "flatMap[B](f: A => IterableOnce[B])(implicit ord: Ordering[B]): CC[B]": (
      self,
      f: Fn,
      ord: Ordering,
    ) => setOf(flatMapped(self, f), "Tree", ord, self.isMutable),
  });
}
