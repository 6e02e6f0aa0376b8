import { END } from "../../../engine/collections/cursor";
import { sizeOf, type Source } from "../values/collection";
import { itself, type Predicate, type Thunk } from "../values/functions";
import {
  buffered,
  CursorIterator,
  filtered,
  iteratorOf,
  MappedIterator,
  type ScalaIterator,
} from "../values/iterator";
import { ArrayBacked } from "../values/sequences";
import { optionIf } from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { declareFactory } from "./factories";
import {
  declareLazyFactory,
  droppedWhile,
  expanded,
  LAZY_STEPS,
  takenWhile,
} from "./lazy-steps";
import { windows } from "./slices";

for (const [signature, step] of Object.entries(LAZY_STEPS))
  declareMembers<Source>("Iterator[A]", {
    [signature]: (self, ...rest) => iteratorOf(step(self, ...rest)),
  });

/** What `grouped` and `sliding` give. A short last group can be dropped or padded. */
class Batches extends CursorIterator {
  constructor(
    source: Source,
    readonly length: number,
    step: number,
  ) {
    const parts = windows(source, length, step);
    super({
      next() {
        const { done, value } = parts.next();
        return done ? END : new ArrayBacked("ArraySeq", value);
      },
    });
  }
}

declareClass("GroupedIterator[A] extends Iterator[Seq[A]]", {
  derives: "Iterator",
});
declareMembers<Batches>("GroupedIterator[A]", {
  "withPartial(keep: Boolean): Iterator[Seq[A]]": (self, keep: boolean) =>
    iteratorOf(
      filtered(self, (part) => keep || sizeOf(part as Source) === self.length),
    ),
  "withPadding(elem: => A): Iterator[Seq[A]]": (self, elem: Thunk) =>
    new MappedIterator(self, (part) => {
      const { array } = part as ArrayBacked;
      while (array.length < self.length) array.push(elem());
      return part;
    }),
});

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
  "grouped(size: Int): GroupedIterator[A]": (self, size: number) =>
    new Batches(self, size, size),
  "sliding(size: Int, step: Int = 1): GroupedIterator[A]": (
    self,
    size: number,
    step: number = 1,
  ) => new Batches(self, size, step),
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
});
declareLazyFactory("Iterator", iteratorOf);
declareFactory("Iterator", iteratorOf);
