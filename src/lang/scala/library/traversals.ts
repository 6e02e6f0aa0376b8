import { List } from "../../../engine/values/value";
import { same, show } from "../values/any";
import {
  arrayOf,
  Collection,
  each,
  itemsOf,
  mapped,
  sizeOf,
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
import { filtered, iteratorOf, ScalaIterator } from "../values/iterator";
import { Keyed, mapOf, ScalaMap, ScalaSet, setOf } from "../values/keyed";
import { NATURAL, type Ordering } from "../values/ordering";
import { Progression, Range } from "../values/ranges";
import {
  ArrayBacked,
  asSequence,
  LinkedList,
  list,
  Sequence,
} from "../values/sequences";
import { unsupportedOperation } from "../values/throwable";
import { SeqView } from "../values/views";
import { NONE, optionIf, some, type Wrapper } from "../values/wrapper";
import { declareMembers } from "./catalog";
import type { Numeric } from "./numeric";
import { end } from "./slices";

// What walks a collection or an Iterator once, to one result.

export function firstOf(source: Source): Wrapper {
  for (const item of each(source)) return some(item);
  return NONE;
}

function foldLeft(self: Source, zero: unknown, op: Fn2): unknown {
  let total = zero;
  for (const item of each(self)) total = op(total, item);
  return total;
}

const flipped =
  (op: Fn2): Fn2 =>
  (a, b) =>
    op(b, a);
const NOTHING = Symbol("nothing");

function reduceOption(self: Source, op: Fn2): Wrapper {
  const total = foldLeft(self, NOTHING, (sofar, item) =>
    sofar === NOTHING ? item : op(sofar, item),
  );
  return optionIf(total !== NOTHING, () => total);
}

function orFail(result: Wrapper, method: string): unknown {
  if (result.isFull) return result.value;
  throw unsupportedOperation(`empty.${method}`);
}

/** The first element whose key is the greatest or, with a sign of -1, the least. */
function extreme(self: Source, key: Fn, ord: Ordering, sign: number): Wrapper {
  const keyed = mapped(self, (item) => [key(item), item]) as unknown[][];
  return optionIf(
    keyed.length > 0,
    () =>
      keyed.reduce((best, next) =>
        sign * ord.compare(next[0], best[0]) > 0 ? next : best,
      )[1],
  );
}

export function indexWhere(self: Source, p: Predicate, from = 0): number {
  let index = 0;
  for (const item of each(self)) {
    if (index >= from && p(item)) return index;
    index++;
  }
  return -1;
}

function isEmpty(self: Source): boolean {
  if (self instanceof ScalaIterator) return !self.hasNext();
  const knowsSize =
    self instanceof LinkedList ||
    self instanceof Keyed ||
    self instanceof SeqView;
  return knowsSize ? self.size === 0 : !firstOf(self).isFull;
}

/** A collection that knows its size starts from its first element, which keeps the sign of -0.0. */
function sum(self: Source, num: Numeric): unknown {
  const total =
    self instanceof LinkedList ? NONE : reduceOption(self, num.plus);
  return total.isFull ? total.value : foldLeft(self, num.fromInt(0), num.plus);
}

const mkString = (self: Source, separator = ""): string =>
  mapped(self, self instanceof Collection ? self.showItem : show).join(
    separator,
  );

function toSeq(self: Source): Source | null {
  if (self instanceof List) return new ArrayBacked("ArraySeq", [...self]);
  if (typeof self === "string") return asSequence(self);
  const isKept =
    self instanceof Sequence && !self.isMutable && self.kind !== "Iterable";
  return isKept ? self : list(itemsOf(self));
}

declareMembers<Source>("IterableOnce[A]", {
  "foreach[U](f: A => U): Unit": (self, f: Fn) => {
    for (const item of each(self)) f(item);
  },
  "size, length, sizeIs, lengthIs: Int": sizeOf,
  "isEmpty: Boolean": isEmpty,
  "nonEmpty: Boolean": (self) => !isEmpty(self),
  "count(p: A => Boolean): Int": (self, p: Predicate) =>
    sizeOf(filtered(self, p)),
  "exists(p: A => Boolean): Boolean": (self, p: Predicate) =>
    indexWhere(self, p) >= 0,
  "forall(p: A => Boolean): Boolean": (self, p: Predicate) =>
    indexWhere(self, (item) => !p(item)) < 0,
  "contains(elem: Any): Boolean": (self, elem) =>
    indexWhere(self, (item) => same(item, elem)) >= 0,
  "indexWhere(p: A => Boolean, from: Int = 0): Int": indexWhere,
  "indexOf[B >: A](elem: B, from: Int = 0): Int": (self, elem, from?: number) =>
    indexWhere(self, (item) => same(item, elem), from),
  "find(p: A => Boolean): Option[A]": (self, p: Predicate) =>
    firstOf(filtered(self, p)),
  "collectFirst[B](pf: PartialFunction[A, B]): Option[B]": (
    self,
    pf: PartialFn,
  ) => firstOf(collected(each(self), pf)),
  "foldLeft, /:[B](z: B)(op: (B, A) => B): B": foldLeft,
  "fold[B >: A](z: B)(op: (B, B) => B): B": foldLeft,
  "aggregate[B](z: B)(seqop: (B, A) => B, combop: (B, B) => B): B": foldLeft,
  "foldRight, :\\[B](z: B)(op: (A, B) => B): B": (self, z, op: Fn2) =>
    foldLeft(itemsOf(self).toReversed(), z, flipped(op)),
  "reduce, reduceLeft(op: (A, A) => A): A": (self, op: Fn2) =>
    orFail(reduceOption(self, op), "reduceLeft"),
  "reduceRight(op: (A, A) => A): A": (self, op: Fn2) =>
    orFail(
      reduceOption(itemsOf(self).toReversed(), flipped(op)),
      "reduceRight",
    ),
  "reduceOption, reduceLeftOption(op: (A, A) => A): Option[A]": reduceOption,
  "sum(implicit num: Numeric[A]): A": sum,
  "product(implicit num: Numeric[A]): A": (self, num: Numeric) =>
    foldLeft(self, num.fromInt(1), num.times),
  "reduceRightOption(op: (A, A) => A): Option[A]": (self, op: Fn2) =>
    reduceOption(itemsOf(self).toReversed(), flipped(op)),
  "mkString(sep: String): String": mkString,
  "mkString: String": (self) => mkString(self),
  "mkString(start: String, sep: String, end: String): String": (
    self,
    start: string,
    sep: string,
    end: string,
  ) => start + mkString(self, sep) + end,
  "sameElements(that: IterableOnce[Any]): Boolean": (self, that: Source) =>
    list(itemsOf(self)).equals(list(itemsOf(that))),
  "iterator, toIterator: Iterator[A]": iteratorOf,
  "toList: List[A]": (self) =>
    self instanceof LinkedList ? self : list(itemsOf(self)),
  "toSeq: Seq[A]": toSeq,
  "toIterable: Iterable[A]": (self) =>
    self instanceof Collection ? self : toSeq(self),
  "toVector: Vector[A]": (self) =>
    new ArrayBacked("Vector", mapped(self, itself)),
  "toIndexedSeq: IndexedSeq[A]": (self) =>
    self instanceof List ||
    self instanceof Progression ||
    typeof self === "string" ||
    (self instanceof ArrayBacked && self.id === "ArraySeq")
      ? toSeq(self)
      : new ArrayBacked("Vector", [...each(self)]),
  "toBuffer: Buffer[A]": (self) =>
    new ArrayBacked("ArrayBuffer", [...each(self)]),
  "toArray[B >: A]: Array[B]": (self) => arrayOf(itemsOf(self)),
  "toSet[B >: A]: Set[B]": (self) =>
    self instanceof ScalaSet && self.isPlain ? self : setOf(self),
});

for (const [name, sign] of [
  ["max", 1],
  ["min", -1],
] as const) {
  declareMembers<Source>("IterableOnce[A]", {
    [`${name}(implicit ord: Ordering[A]): A`]: (self, ord: Ordering) =>
      self instanceof Range && ord === NATURAL
        ? end(self, sign * self.step > 0 ? "last" : "head")
        : orFail(extreme(self, itself, ord, sign), name),
    [`${name}Option(implicit ord: Ordering[A]): Option[A]`]: (
      self,
      ord: Ordering,
    ) => extreme(self, itself, ord, sign),
    [`${name}By[B](f: A => B)(implicit ord: Ordering[B]): A`]: (
      self,
      f: Fn,
      ord: Ordering,
    ) => orFail(extreme(self, f, ord, sign), `${name}By`),
    [`${name}ByOption[B](f: A => B)(implicit ord: Ordering[B]): Option[A]`]: (
      self,
      f: Fn,
      ord: Ordering,
    ) => extreme(self, f, ord, sign),
  });
}

declareMembers<Source>("IterableOnce[(K, V)]", {
  "toMap: Map[K, V]": (self) =>
    self instanceof ScalaMap && self.isPlain ? self : mapOf(self),
});
