import {
  each,
  flatMapped,
  itemsOf,
  mapped,
  type Items,
  type Source,
} from "../values/collection";
import {
  collected,
  itself,
  type Fn,
  type Fn2,
  type PartialFn,
  type Predicate,
} from "../values/functions";
import { filtered, iteratorOf } from "../values/iterator";
import { KeySet } from "../values/keyed";
import { like, rebuilt } from "../values/sequences";
import { failure } from "../values/throwable";
import { Guarded } from "../values/views";
import type { Wrapper } from "../values/wrapper";
import { declareMembers } from "./catalog";

// What makes one collection from another, for every Iterable, Array and String.

export function* zipped(left: Source, right: Source): Generator<unknown[]> {
  const [ours, theirs] = [iteratorOf(left), iteratorOf(right)];
  while (ours.hasNext() && theirs.hasNext()) yield [ours.next(), theirs.next()];
}

export function* scanned(source: Source, zero: unknown, op: Fn2): Source {
  let total = zero;
  yield total;
  for (const item of each(source)) yield (total = op(total, item));
}

export function keeping(self: Source, p: Predicate): Source {
  const kept = [...filtered(self, p)];
  return self instanceof KeySet ? self.reducedTo(kept) : like(self, kept);
}

const column = (self: Source, index: number): Source =>
  rebuilt(
    self,
    mapped(self, (row) => (row as Items)[index]),
  );

declareMembers<Source>("Iterable[A]", {
  "map[B](f: A => B): CC[B]": (self, f: Fn) => rebuilt(self, mapped(self, f)),
  "flatMap[B](f: A => IterableOnce[B]): CC[B]": (self, f: Fn) =>
    rebuilt(self, flatMapped(self, f)),
  "collect[B](pf: PartialFunction[A, B]): CC[B]": (self, pf: PartialFn) =>
    rebuilt(self, [...collected(each(self), pf)]),
  "++, concat[B >: A](suffix: IterableOnce[B]): CC[B]": (
    self,
    suffix: Source,
  ) => rebuilt(self, itemsOf(self).concat(itemsOf(suffix))),
  "partitionMap[L, R](f: A => Either[L, R]): (CC[L], CC[R])"(self, f: Fn) {
    const results = mapped(self, f) as Wrapper[];
    return ["Left", "Right"].map((side) =>
      rebuilt(
        self,
        results.filter(({ kind }) => kind === side).map(({ value }) => value),
      ),
    );
  },
  "filter(p: A => Boolean): C": keeping,
  "filterNot(p: A => Boolean): C": (self, p: Predicate) =>
    keeping(self, (item) => !p(item)),
  "withFilter(p: A => Boolean): C": (self, p: Predicate) =>
    new Guarded(self, p),
  "partition(p: A => Boolean): (C, C)": (self, p: Predicate) => {
    const sides: unknown[][] = [[], []];
    for (const item of each(self)) sides[p(item) ? 0 : 1].push(item);
    return sides.map((side) => like(self, side));
  },

  "zip[B](that: IterableOnce[B]): CC[(A, B)]": (self, that: Source) =>
    rebuilt(self, [...zipped(self, that)]),
  "zipAll[B, D >: A](that: Iterable[B], thisElem: D, thatElem: B): CC[(D, B)]":
    (self, that: Source, thisElem, thatElem) => {
      const [left, right] = [itemsOf(self), itemsOf(that)];
      return rebuilt(
        self,
        Array.from({ length: Math.max(left.length, right.length) }, (_, i) => [
          i < left.length ? left[i] : thisElem,
          i < right.length ? right[i] : thatElem,
        ]),
      );
    },
  "zipWithIndex: CC[(A, Int)]": (self) =>
    rebuilt(
      self,
      itemsOf(self).map((item, index) => [item, index]),
    ),
  "scanLeft, scan[B](z: B)(op: (B, A) => B): CC[B]": (self, z, op: Fn2) =>
    rebuilt(self, [...scanned(self, z, op)]),
  "scanRight[B](z: B)(op: (A, B) => B): CC[B]": (self, z, op: Fn2) =>
    rebuilt(
      self,
      [...scanned(itemsOf(self).toReversed(), z, (a, b) => op(b, a))].reverse(),
    ),
  "tapEach[U](f: A => U): C"(self, f: Fn) {
    mapped(self, f);
    return self;
  },
});

declareMembers<Source>("Iterable[IterableOnce[B]]", {
  "flatten: CC[B]": (self) => rebuilt(self, flatMapped(self, itself)),
  "transpose: CC[CC[B]]": (self) => {
    const rows = mapped(self, (row) => itemsOf(row as Source)) as Items[];
    if (rows.some((row) => row.length !== rows[0].length))
      throw failure(
        "IllegalArgumentException",
        "transpose requires all collections have the same size",
      );
    return rebuilt(
      self,
      (rows[0] ?? []).map((_, i) =>
        rebuilt(
          self,
          rows.map((row) => row[i]),
        ),
      ),
    );
  },
});
declareMembers<Source>("Iterable[(K, V)]", {
  "unzip: (CC[K], CC[V])": (self) => [0, 1].map((i) => column(self, i)),
});
declareMembers<Source>("Iterable[(K, V, W)]", {
  "unzip3: (CC[K], CC[V], CC[W])": (self) =>
    [0, 1, 2].map((i) => column(self, i)),
});
