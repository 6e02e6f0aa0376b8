import { unsupported } from "../../../engine/errors";
import { List } from "../../../engine/values/value";
import { same, sameItems } from "../values/any";
import {
  ARGUMENTS,
  each,
  itemsOf,
  sizeOf,
  type Items,
  type Source,
} from "../values/collection";
import { itself, type Fn, type Fn2, type Predicate } from "../values/functions";
import { HashTable } from "../values/hash-table";
import { filtered, iteratorOf } from "../values/iterator";
import { char } from "../values/numbers";
import {
  NATURAL,
  orderingBy,
  orderingFromLessThan,
  type Ordering,
} from "../values/ordering";
import { Progression, Range } from "../values/ranges";
import {
  like,
  LinkedList,
  list,
  rebuilt,
  type ArrayBacked,
  type Sequence,
} from "../values/sequences";
import { failure, NO_ARGUMENTS, noSuchElement } from "../values/throwable";
import { optionIf } from "../values/wrapper";
import { declareMembers } from "./catalog";
import { takenWhile } from "./lazy-steps";
import { firstOf } from "./traversals";

// What needs elements to have positions.

export function checkIndex(self: Source, index: number): number {
  const size = sizeOf(self);
  if (index >= 0 && index < size) return index;
  if (typeof self === "string")
    throw failure(
      "StringIndexOutOfBoundsException",
      `String index out of range: ${index}`,
    );
  if (self instanceof List || (self as Sequence).kind === "ArraySeq") {
    const error = failure(
      "ArrayIndexOutOfBoundsException",
      `Index ${index} out of bounds for length ${size}`,
    );
    if (self === ARGUMENTS) error.details.advice = NO_ARGUMENTS;
    throw error;
  }
  const { kind } = self as Sequence;
  if (kind === "List" || kind === "ListBuffer")
    throw failure("IndexOutOfBoundsException", String(index));
  if (kind === "Vector" && size === 0)
    throw failure(
      "IndexOutOfBoundsException",
      `${index} is out of bounds (empty vector)`,
    );
  return inBounds(index, size);
}

export function inBounds(index: number, size: number): number {
  if (index >= 0 && index < size) return index;
  throw failure(
    "IndexOutOfBoundsException",
    `${index} is out of bounds (min 0, max ${size - 1})`,
  );
}

export function elementAt(self: Source, index: number): unknown {
  checkIndex(self, index);
  return typeof self === "string"
    ? char(self.charCodeAt(index))
    : (self as Sequence).at(index);
}

export function sortedItems(self: Source, ord: Ordering): unknown[] {
  const items = [...each(self)];
  // Up to this length, Java and JavaScript compare the same elements in the same order.
  if (items.length >= 32 && ord.compare(items[0], items[0]) !== 0)
    throw unsupported(
      "Sorting many elements by an order in which one comes before itself is not supported.",
      "The JVM may throw for it. Compare with < or >, and not with <= or >=.",
    );
  return items.sort((a, b) => ord.compare(a, b));
}

export function* distinctBy(source: Source, key: Fn): Source {
  const seen = new HashTable("inserted");
  for (const item of each(source)) {
    const name = key(item);
    if (seen.find(name)) continue;
    seen.put(name, null);
    yield item;
  }
}

/** The elements that `that` also has, or those that it lacks, counting repeats. */
function against(self: Source, that: Source, keepShared: boolean): Source {
  const counts = new HashTable("inserted");
  const count = (item: unknown): number =>
    (counts.find(item)?.[1] as number) ?? 0;
  for (const item of each(that)) counts.put(item, count(item) + 1);
  return like(self, [
    ...filtered(self, (item) => {
      counts.put(item, count(item) - 1);
      return count(item) >= 0 === keepShared;
    }),
  ]);
}

function indexOfSlice(self: Source, that: Source): number {
  const [items, wanted] = [itemsOf(self), itemsOf(that)];
  return wanted.length === 0
    ? 0
    : items.findIndex((_, i) =>
        sameItems(items.slice(i, i + wanted.length), wanted),
      );
}

/** `toSpliced` would take the new elements as arguments, and many of those overflow the stack. */
export function patched(
  items: Items,
  from: number,
  other: Source,
  replaced: number,
): unknown[] {
  const start = Math.max(0, from);
  return items
    .slice(0, start)
    .concat(itemsOf(other), items.slice(start + Math.max(0, replaced)));
}

function reverse(self: Source): Source {
  if (self instanceof Progression) return self.reversed();
  return like(self, itemsOf(self).toReversed());
}

declareMembers<Source>("Seq[A]", {
  "apply(index: Int): A": elementAt,
  "lift(index: Int): Option[A]": (self, index: number) =>
    optionIf(index >= 0 && index < sizeOf(self), () => elementAt(self, index)),
  "isDefinedAt(index: Int): Boolean": (self, index: number) =>
    index >= 0 && index < sizeOf(self),
  "indices: Range": (self) => new Range(0, sizeOf(self), 1, false),
  "lengthCompare(length: Int): Int": (self, length: number) =>
    Math.sign(sizeOf(self) - length),
  "lastIndexOf[B >: A](elem: B, end: Int = last): Int": (
    self,
    elem,
    end: number = Infinity,
  ) => itemsOf(self).findLastIndex((item, i) => i <= end && same(item, elem)),
  "segmentLength, prefixLength(p: A => Boolean): Int": (self, p: Predicate) =>
    sizeOf(takenWhile(each(self), p)),
  "lastIndexWhere(p: A => Boolean): Int": (self, p: Predicate) =>
    itemsOf(self).findLastIndex((item) => p(item)),
  "findLast(p: A => Boolean): Option[A]": (self, p: Predicate) =>
    firstOf(filtered(itemsOf(self).toReversed(), p)),
  "indexOfSlice(that: Seq[Any]): Int": indexOfSlice,
  "containsSlice(that: Seq[Any]): Boolean": (self, that: Source) =>
    indexOfSlice(self, that) >= 0,
  "startsWith(that: Seq[Any], offset: Int = 0): Boolean": (
    self,
    that: Source,
    offset: number = 0,
  ) => indexOfSlice(itemsOf(self).slice(offset), that) === 0,
  "endsWith(that: Seq[Any]): Boolean": (self, that: Source) =>
    indexOfSlice(reverse(self), reverse(that)) === 0,
  "corresponds[B](that: Seq[B])(p: (A, B) => Boolean): Boolean": (
    self,
    that: Sequence,
    p: Fn2,
  ) =>
    sizeOf(self) === that.size &&
    itemsOf(self).every((item, i) => p(item, that.at(i))),
  "reverse: C": reverse,
  "reverseIterator: Iterator[A]": (self) =>
    iteratorOf(itemsOf(self).toReversed()),
  "sorted(implicit ord: Ordering[A]): C": (self, ord: Ordering) => {
    if (self instanceof Range && ord === NATURAL)
      return self.step > 0 ? self : self.reversed();
    return like(self, sortedItems(self, ord));
  },
  "sortBy[B](f: A => B)(implicit ord: Ordering[B]): C": (
    self,
    f: Fn,
    ord: Ordering,
  ) => like(self, sortedItems(self, orderingBy(f, ord))),
  "sortWith(lt: (A, A) => Boolean): C": (self, lt: Fn2<boolean>) =>
    like(self, sortedItems(self, orderingFromLessThan(lt))),
  "distinct: C": (self) => like(self, [...distinctBy(self, itself)]),
  "distinctBy[B](f: A => B): C": (self, f: Fn) =>
    like(self, [...distinctBy(self, f)]),
  "diff(that: Seq[Any]): C": (self, that: Source) => against(self, that, false),
  "intersect(that: Seq[Any]): C": (self, that: Source) =>
    against(self, that, true),
  ":+, appended[B >: A](elem: B): CC[B]": (self, elem) =>
    rebuilt(self, itemsOf(self).concat([elem])),
  "+:, prepended[B >: A](elem: B): CC[B]": (self, elem) =>
    self instanceof LinkedList
      ? self.prepended(elem)
      : rebuilt(self, itemsOf(self).toSpliced(0, 0, elem)),
  ":++, appendedAll, union[B >: A](suffix: IterableOnce[B]): CC[B]": (
    self,
    suffix: Source,
  ) => rebuilt(self, itemsOf(self).concat(itemsOf(suffix))),
  "++:, prependedAll[B >: A](prefix: IterableOnce[B]): CC[B]": (
    self,
    prefix: Source,
  ) => rebuilt(self, [...prefix, ...each(self)]),
  "updated[B >: A](index: Int, elem: B): CC[B]": (self, index: number, elem) =>
    rebuilt(self, itemsOf(self).with(inBounds(index, sizeOf(self)), elem)),
  "patch[B >: A](from: Int, other: IterableOnce[B], replaced: Int): CC[B]": (
    self,
    from: number,
    other: Source,
    replaced: number,
  ) => rebuilt(self, patched(itemsOf(self), from, other, replaced)),
  "padTo[B >: A](length: Int, elem: B): CC[B]": (self, length: number, elem) =>
    rebuilt(self, [
      ...each(self),
      ...Array.from({ length: length - sizeOf(self) }, () => elem),
    ]),
});

declareMembers<LinkedList>("List[A]", {
  "::[B >: A](elem: B): List[B]": (self, elem) => self.prepended(elem),
  ":::[B >: A](prefix: List[B]): List[B]": (self, prefix: LinkedList) =>
    list([...prefix, ...self]),
});
declareMembers<ArrayBacked>("Queue[A]", {
  "enqueue[B >: A](elem: B): Queue[B]": (self, elem) =>
    self.like([...self, elem]),
  "dequeue: (A, Queue[A])": (self) => [
    front(self, "dequeue"),
    self.like(self.items.slice(1)),
  ],
  "front: A": (self) => front(self, "head"),
});

function front(queue: ArrayBacked, method: string): unknown {
  if (queue.size === 0) throw noSuchElement(`${method} on empty queue`);
  return queue.at(0);
}
