import { checkLength } from "../../../engine/limits";
import { same } from "../values/any";
import { each, itemsOf, mapped, type Source } from "../values/collection";
import type { Fn, Predicate } from "../values/functions";
import { orderingBy, type Ordering } from "../values/ordering";
import { list, type ArrayBacked } from "../values/sequences";
import { failure, noSuchElement } from "../values/throwable";
import { declareMembers } from "./catalog";
import { checkIndex, inBounds, sortedItems } from "./sequences";
import { end } from "./slices";

// The mutable sequences.

export function append(self: ArrayBacked, items: Source): ArrayBacked {
  for (const item of items === self ? [...items] : each(items))
    checkLength(self.array.push(item));
  return self;
}

export function refill(self: ArrayBacked, items: unknown[]): ArrayBacked {
  self.array = items;
  return self;
}

function removeEach(self: ArrayBacked, items: Source): ArrayBacked {
  for (const item of [...items]) {
    const index = self.array.findIndex((other) => same(other, item));
    if (index >= 0) self.array.splice(index, 1);
  }
  return self;
}

/** Where an element may go in, which includes the end. */
const placeIn = ({ size }: ArrayBacked, index: number): number =>
  index === size ? index : inBounds(index, size);

function removeSome(self: ArrayBacked, index: number, count: number): void {
  const isBuffer = self.id.endsWith("Buffer");
  if (count < 0)
    throw failure(
      "IllegalArgumentException",
      `${isBuffer ? "" : "requirement failed: "}removing negative number of elements: ${count}`,
    );
  if (count === 0) return;
  checkIndex(self, index);
  // A queue or a stack stops at its end, where a buffer complains.
  if (isBuffer) checkIndex(self, index + count - 1);
  self.array.splice(index, count);
}

function nonEmpty({ array }: ArrayBacked): unknown[] {
  if (array.length === 0) throw noSuchElement("empty collection");
  return array;
}

declareMembers<ArrayBacked>("mutable.Seq[A]", {
  "update(index: Int, elem: A): Unit": (self, index: number, elem) => {
    self.array[checkIndex(self, index)] = elem;
    self.updates = (self.updates ?? 0) + 1;
  },
});
declareMembers<ArrayBacked>("Buffer[A]", {
  "+=, append, addOne, enqueue(elems: A*): C": append,
  "++=, appendAll, addAll, enqueueAll(elems: IterableOnce[A]): C": append,
  "+=:, push(elems: A*): C": (self, elems: unknown[]) =>
    refill(self, elems.toReversed().concat(self.array)),
  "prepend(elems: A*): C": (self, elems: unknown[]) =>
    refill(self, elems.concat(self.array)),
  "pushAll(elems: IterableOnce[A]): C": (self, elems: Source) =>
    refill(self, itemsOf(elems).toReversed().concat(self.array)),

  "++=:, prependAll(elems: IterableOnce[A]): C": (self, elems: Source) =>
    refill(self, [...elems, ...self]),
  "-=, subtractOne(elems: A*): C": removeEach,
  "--=(elems: IterableOnce[A]): C": removeEach,

  "insert(index: Int, elem: A): Unit": (self, index: number, elem) =>
    self.array.splice(placeIn(self, index), 0, elem),
  "insertAll(index: Int, elems: IterableOnce[A]): Unit"(
    self,
    index: number,
    elems: Source,
  ) {
    const items = [...elems];
    append(self, items.concat(self.array.splice(placeIn(self, index))));
  },
  "remove(index: Int): A": (self, index: number) =>
    self.array.splice(inBounds(index, self.size), 1)[0],
  "remove(index: Int, count: Int): Unit": removeSome,
  "dequeue, pop, removeHead(): A": (self) => nonEmpty(self).shift(),
  "removeLast(): A": (self) => nonEmpty(self).pop(),
  "front, top: A": (self) => end(self, "head"),
  "trimStart, dropInPlace(n: Int): C": (self, n: number) =>
    refill(self, self.array.slice(Math.max(0, n))),
  "trimEnd, dropRightInPlace(n: Int): C": (self, n: number) =>
    refill(self, self.array.slice(0, Math.max(0, self.size - n))),
  "filterInPlace(p: A => Boolean): C": (self, p: Predicate) =>
    refill(
      self,
      self.array.filter((item) => p(item)),
    ),
  "mapInPlace(f: A => A): C": (self, f: Fn) => refill(self, mapped(self, f)),
  "sortInPlace()(implicit ord: Ordering[A]): C": (self, ord: Ordering) =>
    refill(self, sortedItems(self, ord)),
  "sortInPlaceBy[B](f: A => B)(implicit ord: Ordering[B]): C": (
    self,
    f: Fn,
    ord: Ordering,
  ) => refill(self, sortedItems(self, orderingBy(f, ord))),
  "clear(): Unit": (self) => refill(self, []),
  "clone: C": (self) => self.like([...self]),
});
declareMembers<ArrayBacked>("ListBuffer[A]", {
  "result(): List[A]": (self) => list(self.items),
});
