import { each, type Source } from "../values/collection";
import {
  collected,
  itself,
  type Fn,
  type Fn2,
  type PartialFn,
  type Predicate,
  type Thunk,
} from "../values/functions";
import { filtered, iteratorOf, MappedIterator } from "../values/iterator";
import { upTo } from "../values/ranges";
import { declareObject } from "./catalog";
import { distinctBy } from "./sequences";
import { scanned, zipped } from "./transformers";

// The transformations that Iterators, views and LazyLists share. Each waits until elements are wanted.

export function* expanded(source: Source, expand: Fn): Source {
  for (const item of source)
    for (const made of each(expand(item) as Source)) yield made;
}

export function* sliced(source: Source, from: number, until: number): Source {
  let index = 0;
  if (until <= 0) return;
  for (const item of source) {
    if (index++ >= from) yield item;
    if (index >= until) return;
  }
}

export function* takenWhile(source: Source, p: Predicate): Source {
  for (const item of source) {
    if (!p(item)) return;
    yield item;
  }
}

export function droppedWhile(source: Source, p: Predicate): Source {
  let isDropping = true;
  return filtered(source, (item) => !(isDropping &&= p(item)));
}

export function* iterated(start: unknown, next: Fn): Source {
  for (let value = start; ; value = next(value)) yield value;
}

const counting = (start = 0, step = 1): Source =>
  iterated(start, (n) => ((n as number) + step) | 0);

export const LAZY_STEPS: Record<
  string,
  (source: Source, ...parameters: never[]) => Source
> = {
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
  "distinctBy[B](f: A => B): CC[A]": distinctBy,
  "++, concat[B >: A](suffix: => IterableOnce[B]): CC[B]": (
    source,
    suffix: Thunk,
  ) => expanded([() => source, suffix], (open) => (open as Thunk)()),
  "tapEach[U](f: A => U): CC[A]": (source, f: Fn) =>
    new MappedIterator(iteratorOf(source), (item) => {
      f(item);
      return item;
    }),
};

/** The ways to make a collection whose elements wait, and may have no end. They hide `declareFactory`'s. */
export function declareLazyFactory(
  id: string,
  make: (source: Source) => Source,
): void {
  declareObject(id, {
    [`from(start: Int, step: Int = 1): ${id}[Int]`]: (
      start: number,
      step?: number,
    ) => make(counting(start, step)),
    [`iterate[A](start: A)(f: A => A): ${id}[A]`]: (start: unknown, f: Fn) =>
      make(iterated(start, f)),
    [`tabulate[B](n: Int)(f: Int => B): ${id}[B]`]: (n: number, f: Fn) =>
      make(new MappedIterator(iteratorOf(upTo(n)), f)),
    [`fill[B](n: Int)(elem: => B): ${id}[B]`]: (n: number, elem: Thunk) =>
      make(new MappedIterator(iteratorOf(upTo(n)), elem)),
    [`continually[A](elem: => A): ${id}[A]`]: (elem: Thunk) =>
      make(new MappedIterator(iteratorOf(counting()), elem)),
  });
}
