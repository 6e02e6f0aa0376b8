import { unsupported } from "../../../engine/errors";
import { checkLength } from "../../../engine/limits";
import { List } from "../../../engine/values/value";
import { compare, same, sameItems, show } from "../values/any";
import { arrayOf, itemsOf, mapped, type Source } from "../values/collection";
import type { Fn, Fn2 } from "../values/functions";
import { zeroOf } from "../values/numbers";
import {
  NATURAL,
  orderingFromLessThan,
  type Ordering,
} from "../values/ordering";
import { Range } from "../values/ranges";
import { asSequence } from "../values/sequences";
import { failure } from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { declareFactory } from "./factories";
import { checkIndex } from "./sequences";

// What only Arrays have, and the objects that work on them.

function zeros([length, ...inner]: number[], tag: string): List<unknown> {
  if (length < 0) throw failure("NegativeArraySizeException", String(length));
  checkLength(length);
  const [array, zero] = [new List<unknown>(length), zeroOf(tag)];
  for (let i = 0; i < length; i++)
    array[i] = inner.length > 0 ? zeros(inner, tag) : zero;
  return array;
}

function sort(items: unknown[], ord = NATURAL): unknown[] {
  return items.sort((a, b) => ord.compare(a, b));
}

function copy(
  source: unknown[],
  from: number,
  target: unknown[],
  to: number,
  length: number,
): void {
  if (
    Math.min(from, to, length) < 0 ||
    from + length > source.length ||
    to + length > target.length
  )
    throw failure("ArrayIndexOutOfBoundsException", "arraycopy: out of bounds");
  source
    .slice(from, from + length)
    .forEach((item, i) => (target[to + i] = item));
}

const copyOfRange = (
  items: unknown[],
  from: number,
  until: number,
  tag: string,
): Source =>
  arrayOf(
    mapped(new Range(from, until, 1, false), (i) =>
      (i as number) < items.length ? items[i as number] : zeroOf(tag),
    ),
  );

function binarySearch(items: unknown[], key: unknown): number {
  let [low, high] = [0, items.length - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    const order = compare(items[middle], key);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

const bracketed = (items: unknown[], text: Fn): string =>
  `[${mapped(items, text).join(", ")}]`;
const deepText: Fn = (value) =>
  value instanceof List ? bracketed(value, deepText) : show(value);

declareClass("Array[A] extends Serializable", {
  in: "scala",
  view: "IndexedSeq[A]",
  test: (value) => value instanceof List,
});
declareFactory("Array", arrayOf);
declareObject("Array", {
  "new, ofDim[A](length: Int)(implicit tag: ClassTag[A]): Array[A]": (
    length: number,
    tag: string,
  ) => zeros([length], tag),
  "ofDim[A](rows: Int, columns: Int)(implicit tag: ClassTag[A]): Array[Array[A]]":
    (rows: number, columns: number, tag: string) => zeros([rows, columns], tag),
  "ofDim[A](n1: Int, n2: Int, n3: Int)(implicit tag: ClassTag[A]): Array[Array[Array[A]]]":
    (n1: number, n2: number, n3: number, tag: string) =>
      zeros([n1, n2, n3], tag),
  "copy[A, B](src: Array[A], srcPos: Int, dest: Array[B], destPos: Int, length: Int): Unit":
    copy,
});
declareObject("System", {
  "arraycopy[A, B](src: Array[A], srcPos: Int, dest: Array[B], destPos: Int, length: Int): Unit":
    copy,
});

declareMembers<unknown[]>("Array[A]", {
  "apply(index: Int): A": (self, index: number) =>
    self[index >= 0 && index < self.length ? index : checkIndex(self, index)],
  "length, size: Int": (self) => self.length,
  "update(index: Int, elem: A): Unit": (self, index: number, elem) =>
    (self[checkIndex(self, index)] = elem),
  "clone: Array[A]": (self) => self.slice(),
  "sortInPlace()(implicit ord: Ordering[A]): Seq[A]": (self, ord: Ordering) =>
    asSequence(sort(self, ord)),
  "mapInPlace(f: A => A): Array[A]": (self, f: Fn) =>
    Object.assign(self, mapped(self, f)),
});
declareMembers<Source>("IterableOnce[A]", {
  "copyToArray[B >: A](target: Array[B], start: Int = 0): Int"(
    self,
    target: unknown[],
    start: number = 0,
  ) {
    const items = itemsOf(self).slice(0, Math.max(0, target.length - start));
    items.forEach((item, i) => (target[start + i] = item));
    return items.length;
  },
});

declareObject(
  "Sorting",
  {
    "quickSort[A](items: Array[A])(implicit ord: Ordering[A]): Unit"(
      items: unknown[],
      ord: Ordering,
    ) {
      const hasTies = sort(items, ord).some(
        (item, i) =>
          i > 0 &&
          ord.compare(items[i - 1], item) === 0 &&
          !same(items[i - 1], item),
      );
      // Scala sorts a shorter Array by insertion, which keeps ties in order.
      if (hasTies && items.length >= 16)
        throw unsupported(
          "quickSort of different elements that rank alike is not supported.",
          "Use stableSort or sortBy.",
        );
    },
    "stableSort[A](items: Array[A])(implicit ord: Ordering[A]): Unit": sort,
    "stableSort[A](items: Array[A], lt: (A, A) => Boolean): Unit": (
      items: unknown[],
      lt: Fn2<boolean>,
    ) => sort(items, orderingFromLessThan(lt)),
  },
  { in: "scala.util" },
);
declareObject(
  "Arrays",
  {
    "toString[A](items: Array[A]): String": (items: unknown[]) =>
      bracketed(items, show),
    "deepToString[A](items: Array[A]): String": deepText,
    "sort[A](items: Array[A], order: Comparator[A] = none): Unit": sort,
    "fill[A](items: Array[A], value: A): Unit": (
      items: unknown[],
      value: unknown,
    ) => items.fill(value),
    "equals[A](left: Array[A], right: Array[A]): Boolean": sameItems,
    "binarySearch[A](items: Array[A], key: A): Int": binarySearch,
    "copyOf[A](items: Array[A], length: Int)(using tag: Tag[A]): Array[A]": (
      items: unknown[],
      length: number,
      tag: string,
    ) => copyOfRange(items, 0, length, tag),
    "copyOfRange[A](items: Array[A], from: Int, until: Int)(using tag: Tag[A]): Array[A]":
      copyOfRange,
  },
  { in: "java.util" },
);
