import { portable } from "../../../engine/serializer/portable";
import { show } from "../values/any";
import { itemsOf, type Source } from "../values/collection";
import { ArrayBacked } from "../values/sequences";
import { failure } from "../values/throwable";
import { append, refill } from "./buffers";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { checkIndex, elementAt, patched } from "./sequences";
import { substring } from "./strings";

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

function splice(
  self: StringBuilder,
  from: number,
  until: number,
  text = "",
): ArrayBacked {
  if (from < 0 || from > Math.min(until, self.size))
    throw failure(
      "StringIndexOutOfBoundsException",
      `start ${from}, end ${Math.min(until, self.size)}, length ${self.size}`,
    );
  return refill(self, patched(self.array, from, text, until - from));
}

declareClass("StringBuilder extends Seq[Char]", {
  in: "scala scala.collection.mutable",
  derives: "Seq",
});
declareClass("java.StringBuilder extends StringBuilder", {
  in: "java.lang",
  derives: "Seq",
});
declareClass("StringBuffer extends java.StringBuilder", {
  in: "java.lang",
  derives: "Seq",
});
for (const id of ["StringBuilder", "java.StringBuilder", "StringBuffer"])
  declareObject(id, {
    [`new(text: String = none): ${id}`]: (text = "") => new StringBuilder(text),
    [`new(capacity: Int): ${id}`]: () => new StringBuilder(""),
  });
declareObject("StringBuilder", {
  "newBuilder: StringBuilder": () => new StringBuilder(""),
});
declareMembers<StringBuilder>("StringBuilder", {
  "append, +=, addOne(x: Any): Self": (self, x) => append(self, show(x)),
  "++=, addAll, appendAll(chars: IterableOnce[Char]): Self": append,
  "insert(index: Int, x: Any): Self": (self, index: number, x) =>
    splice(self, index, index, show(x)),
  "deleteCharAt(index: Int): Self": (self, index: number) =>
    splice(self, checkIndex(String(self), index), index + 1),
  "delete(start: Int, end: Int): Self": splice,
  "replace(start: Int, end: Int, text: String): Self": splice,
  "charAt(index: Int): Char": elementAt,
  "setCharAt, update(index: Int, c: Char): Unit": (self, index: number, c) =>
    (self.array[checkIndex(self, index)] = c),
  "setLength(length: Int): Unit": (self, length: number) =>
    refill(self, [
      ...itemsOf(String(self).slice(0, length).padEnd(length, "\0")),
    ]),
  "substring(start: Int, end: Int = length): String": (
    self,
    start: number,
    end?: number,
  ) => substring(String(self), start, end),
  "indexOf(text: String): Int": (self, text: string) =>
    String(self).indexOf(text),
  "reverse: StringBuilder": (self) => self.like(self.array.toReversed()),
  "reverseInPlace(): Self": (self) => refill(self, self.array.toReversed()),
  "clear(): Unit": (self) => refill(self, []),
  "result(): String": String,
});
declareMembers<StringBuilder>("java.StringBuilder", {
  "reverse: Self": (self) => refill(self, self.array.toReversed()),
});
