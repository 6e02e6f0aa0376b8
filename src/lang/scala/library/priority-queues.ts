import { portable } from "../../../engine/serializer/portable";
import { itemsOf, type Source } from "../values/collection";
import { reverseOrdering, type Ordering } from "../values/ordering";
import { ArrayBacked, sequence } from "../values/sequences";
import { noSuchElement } from "../values/throwable";
import { append, refill } from "./buffers";
import { declareClass, declareMembers, declareObject } from "./catalog";

/** A binary heap with the greatest element first, sifted as Scala's is so that it iterates alike. */
class PriorityQueue extends ArrayBacked {
  constructor(readonly ordering: Ordering) {
    super("PriorityQueue", []);
  }

  enqueue(items: Source): this {
    for (const item of items)
      for (let at = this.array.push(item) - 1; at > 0 && this.lift(at);)
        at = (at - 1) >> 1;
    return this;
  }

  /** Adding many at once builds the heap from the bottom up. */
  fill(source: Source): this {
    const items = itemsOf(source);
    if (this.size > 1 && items.length <= 4) return this.enqueue(items);
    append(this, items);
    for (let at = (this.size >> 1) - 1; at >= 0; at--) this.sink(at);
    return this;
  }

  copy(ordering = this.ordering): PriorityQueue {
    return new PriorityQueue(ordering).fill(this.array);
  }

  override like(items: unknown[]): Source {
    return new PriorityQueue(this.ordering).fill(items);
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
  "clone: PriorityQueue[A]": (self) => self.copy(),
  "reverse: PriorityQueue[A]": (self) =>
    self.copy(reverseOrdering(self.ordering)),
  "clear(): Unit": (self) => refill(self, []),
  "dequeue(): A": (self) => self.dequeue(),
  "dequeueAll: Seq[A]": (self) =>
    sequence(
      "ArraySeq",
      Array.from({ length: self.size }, () => self.dequeue()),
    ),
});
