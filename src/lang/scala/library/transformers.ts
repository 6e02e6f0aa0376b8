import { List } from "../../../engine/values/value";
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
  type Fn,
  type Fn2,
  type PartialFn,
  type Predicate,
} from "../values/functions";
import { filtered, Guarded, iteratorOf, View } from "../values/iterator";
import { mapOf, type ScalaMap } from "../values/keyed";
import { like, LinkedList, Range, rebuilt } from "../values/sequences";
import {
  failure,
  noSuchElement,
  unsupportedOperation,
} from "../values/throwable";
import { optionIf, type Wrapper } from "../values/wrapper";
import { declareMembers } from "./catalog";
import { firstOf, indexWhere } from "./traversals";

// What makes one collection from another, for every Iterable, Array and String.

export function slice(self: Source, from: number, until: number): Source {
  if (self instanceof Range) return self.slice(from, until);
  return like(self, itemsOf(self).slice(Math.max(0, from), Math.max(0, until)));
}

const sizeOf = (self: Source): number =>
  self instanceof Range ? self.size : itemsOf(self).length;

function prefixLength(self: Source, p: Predicate): number {
  const end = indexWhere(self, (item) => !p(item));
  return end < 0 ? Infinity : end;
}

const splitAt = (self: Source, n: number): Source[] => [
  slice(self, 0, n),
  slice(self, n, Infinity),
];

/** Scala words its complaints about an empty collection differently for each kind. */
function emptyMessage(self: Source, method: string): string {
  if (self instanceof LinkedList) return `${method} of empty list`;
  if (self instanceof List) return `${method} of empty array`;
  if (typeof self === "string") return `${method} of empty String`;
  return self instanceof Range ? `${method} on empty Range` : `empty.${method}`;
}

function end(self: Source, method: "head" | "last"): unknown {
  if (self instanceof LinkedList && self.size > 0)
    return self.at(method === "head" ? 0 : self.size - 1);
  const found = firstOf(method === "head" ? self : itemsOf(self).slice(-1));
  if (found.isFull) return found.value;
  throw noSuchElement(emptyMessage(self, method));
}

function without(self: Source, method: "tail" | "init"): Source {
  if (self instanceof LinkedList && self.size > 0 && method === "tail")
    return self.tail;
  if (sizeOf(self) === 0)
    throw unsupportedOperation(emptyMessage(self, method));
  return method === "tail"
    ? slice(self, 1, Infinity)
    : slice(self, 0, sizeOf(self) - 1);
}

export function* windows(
  source: Source,
  size: number,
  step: number,
): Generator<unknown[]> {
  if (size < 1 || step < 1)
    throw failure(
      "IllegalArgumentException",
      `requirement failed: size=${size} and step=${step}, but both must be positive`,
    );
  let window: unknown[] = [];
  let [skip, isFresh] = [0, false];
  for (const item of each(source)) {
    if (skip-- > 0) continue;
    isFresh = window.push(item) < size;
    if (isFresh) continue;
    yield [...window];
    [window, skip] = [window.slice(step), step - size];
  }
  if (isFresh) yield window;
}

const sliding = (self: Source, size: number, step = 1): Source =>
  iteratorOf([...windows(self, size, step)].map((part) => like(self, part)));

function groups(
  self: Source,
  key: Fn,
  value: Fn,
  finish: (members: unknown[]) => unknown,
): ScalaMap {
  const found = mapOf([], "Hash", "trie");
  for (const item of each(self)) {
    const name = key(item);
    if (!found.has(name)) found.table.put(name, []);
    (found.apply(name) as unknown[]).push(value(item));
  }
  return found.like(
    found.items.map(([name, members]) => [name, finish(members as unknown[])]),
  );
}

export function* zipped(left: Source, right: Source): Generator<unknown[]> {
  const others = each(right)[Symbol.iterator]();
  for (const item of each(left)) {
    const other = others.next();
    if (other.done) return;
    yield [item, other.value];
  }
}

export function* scanned(source: Source, zero: unknown, op: Fn2): Source {
  let total = zero;
  yield total;
  for (const item of each(source)) yield (total = op(total, item));
}

const itself: Fn = (item) => item;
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
  ) => rebuilt(self, [...each(self), ...suffix]),
  "filter(p: A => Boolean): C": (self, p: Predicate) =>
    like(self, [...filtered(self, p)]),
  "filterNot(p: A => Boolean): C": (self, p: Predicate) =>
    like(self, [...filtered(self, (item) => !p(item))]),
  "withFilter(p: A => Boolean): C": (self, p: Predicate) =>
    new Guarded(self, p),
  "partition(p: A => Boolean): (C, C)": (self, p: Predicate) => {
    const sides: unknown[][] = [[], []];
    for (const item of each(self)) sides[p(item) ? 0 : 1].push(item);
    return sides.map((side) => like(self, side));
  },
  "head: A": (self) => end(self, "head"),
  "last: A": (self) => end(self, "last"),
  "headOption: Option[A]": firstOf,
  "lastOption: Option[A]": (self) =>
    optionIf(sizeOf(self) > 0, () => end(self, "last")),
  "tail: C": (self) => without(self, "tail"),
  "init: C": (self) => without(self, "init"),
  "take(n: Int): C": (self, n: number) => slice(self, 0, n),
  "drop(n: Int): C": (self, n: number) => slice(self, n, Infinity),
  "takeRight(n: Int): C": (self, n: number) =>
    slice(self, sizeOf(self) - n, Infinity),
  "dropRight(n: Int): C": (self, n: number) => slice(self, 0, sizeOf(self) - n),
  "slice(from: Int, until: Int): C": slice,
  "splitAt(n: Int): (C, C)": splitAt,
  "takeWhile(p: A => Boolean): C": (self, p: Predicate) =>
    slice(self, 0, prefixLength(self, p)),
  "dropWhile(p: A => Boolean): C": (self, p: Predicate) =>
    slice(self, prefixLength(self, p), Infinity),
  "span(p: A => Boolean): (C, C)": (self, p: Predicate) =>
    splitAt(self, prefixLength(self, p)),
  "grouped(size: Int): Iterator[C]": (self, size: number) =>
    self instanceof Range
      ? iteratorOf(
          mapped(new Range(0, self.size, size, false), (i) =>
            self.slice(i as number, (i as number) + size),
          ),
        )
      : sliding(self, size, size),
  "sliding(size: Int, step: Int = 1): Iterator[C]": sliding,
  "tails: Iterator[C]": (self) =>
    iteratorOf(
      mapped(new Range(0, sizeOf(self), 1, true), (i) =>
        slice(self, i as number, Infinity),
      ),
    ),
  "inits: Iterator[C]": (self) =>
    iteratorOf(
      mapped(new Range(sizeOf(self), 0, -1, true), (i) =>
        slice(self, 0, i as number),
      ),
    ),
  "groupBy[K](f: A => K): Map[K, C]": (self, f: Fn) =>
    groups(self, f, itself, (members) => like(self, members)),
  "groupMap[K, B](key: A => K)(f: A => B): Map[K, CC[B]]": (
    self,
    key: Fn,
    f: Fn,
  ) => viaMutable(groups(self, key, f, (members) => rebuilt(self, members))),
  "groupMapReduce[K, B](key: A => K)(f: A => B)(reduce: (B, B) => B): Map[K, B]":
    (self, key: Fn, f: Fn, reduce: Fn2) =>
      viaMutable(
        groups(self, key, f, (members) =>
          members.reduce((a, b) => reduce(a, b)),
        ),
      ),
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
  "tapEach[U](f: A => U): C": (self, f: Fn) => (mapped(self, f), self),
  "view: View[A]": (self) =>
    new View(
      () => self,
      self instanceof LinkedList ? "SeqView" : "IndexedSeqView",
    ),
});

/** Scala gathers these groups in a mutable map, whose order shows while there are at most four. */
function viaMutable(found: ScalaMap): ScalaMap {
  const mutable = mapOf([], "Hash", "buckets");
  for (const pair of found.items) mutable.add(pair);
  return mapOf(mutable);
}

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
declareMembers<Source>("Iterable[A]", {
  "partitionMap[L, R](f: A => Either[L, R]): (CC[L], CC[R])"(self, f: Fn) {
    const results = mapped(self, f) as Wrapper[];
    return ["Left", "Right"].map((side) =>
      rebuilt(
        self,
        results.filter(({ kind }) => kind === side).map(({ value }) => value),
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
