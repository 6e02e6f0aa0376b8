import { each, type Source } from "../values/collection";
import {
  collected,
  type Fn,
  type Fn2,
  type PartialFn,
  type Predicate,
  type Thunk,
} from "../values/functions";
import {
  buffered,
  CursorIterator,
  filtered,
  iteratorOf,
  MappedIterator,
  ScalaIterator,
  View,
} from "../values/iterator";
import { ArrayBacked } from "../values/sequences";
import { optionIf } from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { distinctBy } from "./sequences";
import { scanned, windows, zipped } from "./transformers";

// Iterators and views, whose transformations wait until elements are wanted.

function* expanded(source: Source, expand: Fn): Source {
  for (const item of source)
    for (const made of each(expand(item) as Source)) yield made;
}

function* sliced(source: Source, from: number, until: number): Source {
  let index = 0;
  if (until <= 0) return;
  for (const item of source) {
    if (index++ >= from) yield item;
    if (index >= until) return;
  }
}

function* takenWhile(source: Source, p: Predicate): Source {
  for (const item of source) {
    if (!p(item)) return;
    yield item;
  }
}

function droppedWhile(source: Source, p: Predicate): Source {
  let isDropping = true;
  return filtered(source, (item) => !(isDropping &&= p(item)));
}

function* iterated(start: unknown, next: Fn): Source {
  for (let value = start; ; value = next(value)) yield value;
}

const counting = (start = 0, step = 1): Source =>
  iterated(start, (n) => ((n as number) + step) | 0);
const itself: Fn = (item) => item;
const batches = (source: Source, size: number, step: number): Source =>
  expanded(windows(source, size, step), (part) => [
    new ArrayBacked("ArraySeq", part as unknown[]),
  ]);

const LAZY: Record<string, (source: Source, ...parameters: never[]) => Source> =
  {
    "map[B](f: A => B): CC[B]": (source, f: Fn) =>
      new MappedIterator(iteratorOf(source), f),
    "flatMap[B](f: A => IterableOnce[B]): CC[B]": expanded,
    "collect[B](pf: PartialFunction[A, B]): CC[B]": (source, pf: PartialFn) =>
      collected(source, pf),
    "filter, withFilter(p: A => Boolean): CC[A]": filtered,
    "filterNot(p: A => Boolean): CC[A]": (source, p: Predicate) =>
      filtered(source, (item) => !p(item)),
    "take(n: Int): CC[A]": (source, n: number) => sliced(source, 0, n),
    "drop(n: Int): CC[A]": (source, n: number) => sliced(source, n, Infinity),
    "slice(from: Int, until: Int): CC[A]": sliced,
    "takeWhile(p: A => Boolean): CC[A]": takenWhile,
    "dropWhile(p: A => Boolean): CC[A]": droppedWhile,
    "zip[B](that: IterableOnce[B]): CC[(A, B)]": zipped,
    "zipWithIndex: CC[(A, Int)]": (source) => zipped(source, counting()),
    "scanLeft[B](z: B)(op: (B, A) => B): CC[B]": (source, z, op: Fn2) =>
      scanned(source, z, op),
    "distinct: CC[A]": (source) => distinctBy(source, itself),
    "tapEach[U](f: A => U): CC[A]": (source, f: Fn) =>
      new MappedIterator(iteratorOf(source), (item) => (f(item), item)),
  };

for (const [signature, make] of Object.entries(LAZY)) {
  declareMembers<Source>("Iterator[A]", {
    [signature]: (self, ...rest) => iteratorOf(make(self, ...rest)),
  });
  declareMembers<View>("View[A]", {
    [signature]: (self, ...rest) =>
      new View(
        () => make(self, ...rest),
        /^(map|take\(|drop\()/.test(signature) ? self.kind : "View",
      ),
  });
}

declareClass("BufferedIterator[+A] extends Iterator[A]", {
  in: "scala scala.collection",
  derives: "Iterator",
});
declareMembers<CursorIterator>("BufferedIterator[A]", {
  "head: A": (self) => self.head(),
  "headOption: Option[A]": (self) =>
    optionIf(self.hasNext(), () => self.head()),
});
declareMembers<ScalaIterator>("Iterator[A]", {
  "hasNext: Boolean": (self) => self.hasNext(),
  "next(): A": (self) => self.next(),
  "nextOption(): Option[A]": (self) =>
    optionIf(self.hasNext(), () => self.next()),
  "buffered: BufferedIterator[A]": buffered,
  "++, concat[B >: A](suffix: => IterableOnce[B]): Iterator[B]": (
    self,
    suffix: Thunk,
  ) => iteratorOf(expanded([() => self, suffix], (open) => (open as Thunk)())),
  "grouped(size: Int): Iterator[Seq[A]]": (self, size: number) =>
    iteratorOf(batches(self, size, size)),
  "sliding(size: Int, step: Int = 1): Iterator[Seq[A]]": (
    self,
    size: number,
    step: number = 1,
  ) => iteratorOf(batches(self, size, step)),
  "duplicate: (Iterator[A], Iterator[A])": (self) => {
    const items = [...self];
    return [iteratorOf(items), iteratorOf(items)];
  },
  "partition(p: A => Boolean): (Iterator[A], Iterator[A])": (
    self,
    p: Predicate,
  ) => {
    const items = [...self];
    return [
      iteratorOf(filtered(items, p)),
      iteratorOf(filtered(items, (item) => !p(item))),
    ];
  },
  "span(p: A => Boolean): (Iterator[A], Iterator[A])": (self, p: Predicate) => {
    const items = [...self];
    return [
      iteratorOf(takenWhile(items, p)),
      iteratorOf(droppedWhile(items, p)),
    ];
  },
});
declareMembers<Source>("Iterator[IterableOnce[B]]", {
  "flatten: Iterator[B]": (self) => iteratorOf(expanded(self, itself)),
});
declareObject("Iterator", {
  "single[A](elem: A): Iterator[A]": (elem: unknown) => iteratorOf([elem]),
  "from(start: Int, step: Int = 1): Iterator[Int]": (
    start: number,
    step?: number,
  ) => iteratorOf(counting(start, step)),
  "iterate[A](start: A)(f: A => A): Iterator[A]": (start: unknown, f: Fn) =>
    iteratorOf(iterated(start, f)),
  "continually[A](elem: => A): Iterator[A]": (elem: Thunk) =>
    new MappedIterator(iteratorOf(counting()), elem),
});
