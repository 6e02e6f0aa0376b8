import { portable } from "../../../engine/serializer/portable";
import { same, show } from "../values/any";
import { itemsOf, mapped, type Source } from "../values/collection";
import type { Fn, Predicate } from "../values/functions";
import { orderingBy, type Ordering } from "../values/ordering";
import { ArrayBacked, list, sequence } from "../values/sequences";
import { noSuchElement } from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { checkIndex, sortedItems } from "./sequences";

// The mutable sequences, PriorityQueue and StringBuilder.

export function append(self: ArrayBacked, items: Source): ArrayBacked {
  for (const item of [...items]) self.array.push(item);
  return self;
}

function replace(self: ArrayBacked, items: unknown[]): ArrayBacked {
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

function nonEmpty({ array }: ArrayBacked): unknown[] {
  if (array.length === 0) throw noSuchElement("empty collection");
  return array;
}

declareMembers<ArrayBacked>("Buffer[A]", {
  "+=, append, addOne, enqueue(elems: A*): C": append,
  "++=, appendAll, addAll, enqueueAll(elems: IterableOnce[A]): C": append,
  "+=:, prepend, push(elems: A*): C": (self, elems: unknown[]) => (
    self.array.unshift(...elems.toReversed()),
    self
  ),
  "++=:, prependAll(elems: IterableOnce[A]): C": (self, elems: Source) =>
    replace(self, [...elems, ...self]),
  "-=, subtractOne(elems: A*): C": removeEach,
  "--=(elems: IterableOnce[A]): C": removeEach,
  "update(index: Int, elem: A): Unit": (self, index: number, elem) =>
    (self.array[checkIndex(self, index)] = elem),
  "insert(index: Int, elem: A): Unit": (self, index: number, elem) =>
    self.array.splice(
      index === self.size ? index : checkIndex(self, index),
      0,
      elem,
    ),
  "insertAll(index: Int, elems: IterableOnce[A]): Unit": (
    self,
    index: number,
    elems: Source,
  ) => self.array.splice(index, 0, ...elems),
  "remove(index: Int): A": (self, index: number) =>
    self.array.splice(checkIndex(self, index), 1)[0],
  "remove(index: Int, count: Int): Unit": (
    self,
    index: number,
    count: number,
  ) => self.array.splice(checkIndex(self, index), count),
  "dequeue, pop, removeHead(): A": (self) => nonEmpty(self).shift(),
  "removeLast(): A": (self) => nonEmpty(self).pop(),
  "front, top: A": (self) => nonEmpty(self)[0],
  "trimStart, dropInPlace(n: Int): C": (self, n: number) =>
    replace(self, self.array.slice(n)),
  "trimEnd, dropRightInPlace(n: Int): C": (self, n: number) =>
    replace(self, self.array.slice(0, Math.max(0, self.size - n))),
  "filterInPlace(p: A => Boolean): C": (self, p: Predicate) =>
    replace(
      self,
      self.array.filter((item) => p(item)),
    ),
  "mapInPlace(f: A => A): C": (self, f: Fn) => replace(self, mapped(self, f)),
  "sortInPlace()(implicit ord: Ordering[A]): C": (self, ord: Ordering) =>
    replace(self, sortedItems(self, ord)),
  "sortInPlaceBy[B](f: A => B)(implicit ord: Ordering[B]): C": (
    self,
    f: Fn,
    ord: Ordering,
  ) => replace(self, sortedItems(self, orderingBy(f, ord))),
  "clear(): Unit": (self) => replace(self, []),
  "clone: C": (self) => self.like([...self]),
});
declareMembers<ArrayBacked>("ListBuffer[A]", {
  "result(): List[A]": (self) => list(self.items),
});

/** A binary heap with the greatest element first, sifted as Scala's is so that it iterates alike. */
class PriorityQueue extends ArrayBacked {
  constructor(private readonly ordering: Ordering) {
    super("PriorityQueue", []);
  }

  enqueue(items: Source): this {
    for (const item of items)
      for (let at = this.array.push(item) - 1; at > 0 && this.lift(at);)
        at = (at - 1) >> 1;
    return this;
  }

  /** Adding many at once builds the heap from the bottom. */
  fill(items: Source): this {
    if (this.size > 0) return this.enqueue(items);
    append(this, items);
    for (let at = (this.size >> 1) - 1; at >= 0; at--) this.sink(at);
    return this;
  }

  dequeue(): unknown {
    if (this.size === 0) throw noSuchElement("no element to remove from heap");
    const [top, last] = [this.array[0], this.array.pop()];
    if (this.size > 0) this.array[0] = last;
    this.sink(0);
    return top;
  }

  override rebuilt(items: unknown[]): Source {
    return new ArrayBacked("ArrayBuffer", items);
  }

  private sink(from: number): void {
    for (let child = 2 * from + 1; child < this.size; child = 2 * child + 1) {
      if (
        child + 1 < this.size &&
        this.ordering.compare(this.array[child], this.array[child + 1]) < 0
      )
        child++;
      if (!this.lift(child)) return;
    }
  }

  private lift(child: number): boolean {
    const [{ array }, parent] = [this, (child - 1) >> 1];
    if (this.ordering.compare(array[parent], array[child]) >= 0) return false;
    [array[parent], array[child]] = [array[child], array[parent]];
    return true;
  }
}
portable("scala.PriorityQueue", PriorityQueue);

declareClass("PriorityQueue[A] extends Iterable[A]", {
  in: "scala.collection.mutable",
  derives: "Iterable",
});
declareObject("PriorityQueue", {
  "apply[A](elems: A*)(implicit ord: Ordering[A]): PriorityQueue[A]": (
    elems: Source,
    ord: Ordering,
  ) => new PriorityQueue(ord).fill(elems),
  "empty[A](implicit ord: Ordering[A]): PriorityQueue[A]": (ord: Ordering) =>
    new PriorityQueue(ord),
  "new[A]()(implicit ord: Ordering[A]): PriorityQueue[A]": (ord: Ordering) =>
    new PriorityQueue(ord),
});
declareMembers<PriorityQueue>("PriorityQueue[A]", {
  "+=, enqueue, addOne(elems: A*): PriorityQueue[A]": (self, elems: Source) =>
    self.enqueue(elems),
  "++=, addAll(elems: IterableOnce[A]): PriorityQueue[A]": (
    self,
    elems: Source,
  ) => self.fill(elems),
  "dequeue(): A": (self) => self.dequeue(),
  "dequeueAll: Seq[A]": (self) =>
    sequence(
      "ArraySeq",
      Array.from({ length: self.size }, () => self.dequeue()),
    ),
});

class StringBuilder extends ArrayBacked {
  constructor(text: string) {
    super("StringBuilder", [...itemsOf(text)]);
  }
  override like(items: unknown[]): Source {
    return new StringBuilder(items.join(""));
  }
  override rebuilt(items: unknown[]): Source {
    return new ArrayBacked("ArrayBuffer", items);
  }
  override toString(): string {
    return this.array.join("");
  }
}
portable("scala.StringBuilder", StringBuilder);

declareClass("StringBuilder extends Seq[Char]", {
  in: "scala scala.collection.mutable java.lang",
  derives: "Seq",
});
declareObject("StringBuilder", {
  "new(text: String = none): StringBuilder": (text = "") =>
    new StringBuilder(text),
  "new(capacity: Int): StringBuilder": () => new StringBuilder(""),
});
declareMembers<StringBuilder>("StringBuilder", {
  "append, +=, ++=, addOne, addAll(x: Any): StringBuilder": (self, x) =>
    append(self, itemsOf(show(x))),
  "insert(index: Int, x: Any): StringBuilder": (self, index: number, x) =>
    replace(self, self.array.toSpliced(index, 0, ...itemsOf(show(x)))),
  "deleteCharAt(index: Int): StringBuilder": (self, index: number) =>
    replace(self, self.array.toSpliced(checkIndex(self, index), 1)),
  "setCharAt, update(index: Int, c: Char): Unit": (self, index: number, c) =>
    (self.array[checkIndex(self, index)] = c),
  "setLength(length: Int): Unit": (self, length: number) =>
    replace(self, self.array.slice(0, length)),
  "reverse: StringBuilder": (self) => self.like(self.array.toReversed()),
  "clear(): Unit": (self) => replace(self, []),
  "result(): String": String,
});
