import { List } from "../../../engine/values/value";
import {
  each,
  itemsOf,
  mapped,
  sizeOf,
  type Collection,
  type Source,
} from "../values/collection";
import type { Predicate } from "../values/functions";
import { iteratorOf } from "../values/iterator";
import { hashedLike, Keyed } from "../values/keyed";
import { Progression, Range } from "../values/ranges";
import { ArrayBacked, like, LinkedList, Sequence } from "../values/sequences";
import {
  failure,
  noSuchElement,
  unsupportedOperation,
} from "../values/throwable";
import { optionIf } from "../values/wrapper";
import { declareMembers } from "./catalog";
import { elementAt } from "./sequences";
import { firstOf, indexWhere } from "./traversals";

// Parts of a collection, chosen by position.

function slice(self: Source, from: number, until: number): Source {
  if (self instanceof Progression) return self.slice(from, until);
  if (typeof self === "string" || self instanceof List)
    return self.slice(Math.max(0, from), Math.max(0, until));
  const items = itemsOf(self).slice(Math.max(0, from), Math.max(0, until));
  return self instanceof Keyed && self.isMutable && self.family === "Hash"
    ? hashedLike(self, items)
    : like(self, items);
}

function prefixLength(self: Source, p: Predicate): number {
  const end = indexWhere(self, (item) => !p(item));
  return end < 0 ? Infinity : end;
}

const splitAt = (self: Source, n: number): Source[] => [
  slice(self, 0, n),
  slice(self, n, Infinity),
];

/** Scala words its complaints about an empty collection differently for each kind. */
function emptyMessage(self: Source, method: string): string | null {
  if (self instanceof List) return `${method} of empty array`;
  if (typeof self === "string") return `${method} of empty String`;
  const { kind } = self as Collection;
  if (kind === "List") return `${method} of empty list`;
  if (kind === "Range") return `${method} on empty Range`;
  if (kind === "Vector") return `empty.${method === "last" ? "tail" : method}`;
  if (method === "tail" || method === "init") return null;
  const walks =
    !(self instanceof Sequence) || (kind === "ListBuffer" && method === "head");
  return walks ? "next on empty iterator" : `${method} of empty ${kind}`;
}

export function end(self: Source, method: "head" | "last"): unknown {
  const isIndexed =
    typeof self === "string" ||
    [List, LinkedList, ArrayBacked, Progression].some(
      (kind) => self instanceof kind,
    );
  if (isIndexed && sizeOf(self) > 0)
    return elementAt(self, method === "head" ? 0 : sizeOf(self) - 1);
  const found = firstOf(method === "head" ? self : itemsOf(self).slice(-1));
  if (found.isFull) return found.value;
  throw noSuchElement(emptyMessage(self, method));
}

function without(self: Source, method: "tail" | "init"): Source {
  if (self instanceof LinkedList && self.size > 0 && method === "tail")
    return self.tail;
  if (sizeOf(self) === 0)
    throw (self instanceof Range ? noSuchElement : unsupportedOperation)(
      emptyMessage(self, method),
    );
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

function sliding(self: Source, size: number, step = 1): Source {
  const part = (items: unknown[]): Source => {
    if (self instanceof Range)
      return new Range(
        items[0] as number,
        items.at(-1) as number,
        self.step,
        true,
      );
    return like(self, items);
  };
  return iteratorOf([...windows(self, size, step)].map(part));
}

declareMembers<Source>("Iterable[A]", {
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
    sliding(self, size, size),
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
});
