import type { Pair } from "../../../engine/values/value";
import { flatMapped, mapped, type Source } from "../values/collection";
import { itself, type Fn, type Fn2, type Thunk } from "../values/functions";
import { char, type Char } from "../values/numbers";
import { NumericRange, Range, upTo } from "../values/ranges";
import { ArrayBacked, Sequence } from "../values/sequences";
import { some, type Wrapper } from "../values/wrapper";
import { append } from "./buffers";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { iterated, sliced } from "./lazy-steps";

// What the companion object of every sequence can do.

/** Gathers elements for `result`. */
class Builder extends ArrayBacked {
  constructor(readonly make: (items: unknown[]) => Source) {
    super("Builder", []);
  }
}

declareClass("mutable.Builder[-A, +S]", { in: "scala.collection.mutable" });
declareMembers<Builder>("mutable.Builder[A, S]", {
  "+=, addOne(elem: A): Self": (self, elem) => append(self, [elem]),
  "++=, addAll(elems: IterableOnce[A]): Self": append,
  "result(): S": (self) => self.make([...self.array]),
  "clear(): Unit": (self) => (self.array = []),
  "sizeHint(size: Int): Unit": () => {},
});

/** `Name.newBuilder`, and `to(Name)` on any collection. */
export function declareBuilder(
  id: string,
  params: string,
  element: string,
  make: (items: Source) => Source,
): void {
  const type = `${id}[${params}]`;
  declareObject(id, {
    [`newBuilder[${params}]: mutable.Builder[${element}, ${type}]`]: () =>
      new Builder(make),
  });
  declareMembers<Source>(`IterableOnce[${element}]`, {
    [`to(factory: ${id}$): ${type}`]: (self) => make(self),
  });
}

function* unfolded(start: unknown, step: Fn<Wrapper<Pair>>): Source {
  for (let next = step(start); next.isFull; next = step(next.value[1]))
    yield next.value[0];
}

export function declareFactory(
  id: string,
  make: (items: unknown[]) => Source,
): void {
  const from = (source: Source): Source => make(mapped(source, itself));
  const table = (rows: number, columns: number, cell: Fn2): Source =>
    make(
      mapped(upTo(rows), (i) => make(mapped(upTo(columns), (j) => cell(i, j)))),
    );
  declareObject(id, {
    [`apply[A](elems: A*): ${id}[A]`]: make,
    [`empty[A]: ${id}[A]`]: () => make([]),
    [`from[A](source: IterableOnce[A]): ${id}[A]`]: from,
    [`concat[A](parts: Iterable[A]*): ${id}[A]`]: (parts: Source[]) =>
      make(flatMapped(parts, itself)),
    [`fill[A](n: Int)(elem: => A): ${id}[A]`]: (n: number, elem: Thunk) =>
      make(mapped(upTo(n), elem)),
    [`fill[A](rows: Int, columns: Int)(elem: => A): ${id}[${id}[A]]`]: table,
    [`tabulate[A](n: Int)(f: Int => A): ${id}[A]`]: (n: number, f: Fn) =>
      make(mapped(upTo(n), f)),
    [`tabulate[A](rows: Int, columns: Int)(f: (Int, Int) => A): ${id}[${id}[A]]`]:
      table,
    [`range(start: Int, end: Int, step: Int = 1): ${id}[Int]`]: (
      start: number,
      end: number,
      step = 1,
    ) => from(new Range(start, end, step, false)),
    [`range(start: Long, end: Long, step: Long = 1): ${id}[Long]`]: (
      start: bigint,
      end: bigint,
      step = 1n,
    ) => from(new NumericRange("Long", start, end, step, false)),
    [`range(start: Char, end: Char): ${id}[Char]`]: (start: Char, end: Char) =>
      make(
        mapped(new Range(start.value, end.value, 1, false), (code) =>
          char(code as number),
        ),
      ),
    [`iterate[A](start: A, length: Int)(f: A => A): ${id}[A]`]: (
      start: unknown,
      length: number,
      f: Fn,
    ) => from(sliced(iterated(start, f), 0, length)),
    [`unfold[A, S](start: S)(f: S => Option[(A, S)]): ${id}[A]`]: (
      start: unknown,
      f: Fn<Wrapper<Pair>>,
    ) => from(unfolded(start, f)),
    [`unapplySeq[A](x: ${id}[A]): Option[Seq[A]]`]: (x: Source) =>
      some(x instanceof Sequence ? x : new ArrayBacked("ArraySeq", [...x])),
  });
  declareBuilder(id, "A", "A", from);
}
