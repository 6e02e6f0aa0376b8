import { List } from "../../../engine/values/value";
import {
  arrayOf,
  Collection,
  flatMapped,
  mapped,
  type Source,
} from "../values/collection";
import type { Fn, Fn2, Thunk } from "../values/functions";
import type { Layout } from "../values/hash-table";
import { iteratorOf, ScalaIterator } from "../values/iterator";
import { mapOf, ScalaMap, ScalaSet, setOf } from "../values/keyed";
import { zeroOf } from "../values/numbers";
import type { Ordering } from "../values/ordering";
import {
  ArrayBacked,
  LinkedList,
  list,
  Range,
  sequence,
  Sequence,
} from "../values/sequences";
import { failure } from "../values/throwable";
import { optionIf, some } from "../values/wrapper";
import { declareClass, declareObject } from "./catalog";

// The collection types, and the objects that make collections.

const EVERYWHERE = "scala scala.collection scala.collection.immutable";
const [IMMUTABLE, MUTABLE] = [
  "scala.collection.immutable",
  "scala.collection.mutable",
];
const instanceOf =
  (kind: abstract new (...parts: never[]) => object) =>
  (value: unknown): boolean =>
    value instanceof kind;
const ofKind =
  (kind: string) =>
  (value: unknown): boolean =>
    value instanceof Collection && value.kind === kind;

declareClass("IterableOnce[+A]", { in: EVERYWHERE });
declareClass("Iterable[+A] extends IterableOnce[A]", {
  in: `${EVERYWHERE} ${MUTABLE}`,
  test: instanceOf(Collection),
});
declareClass("Iterator[+A] extends IterableOnce[A]", {
  in: EVERYWHERE,
  test: instanceOf(ScalaIterator),
  base: ScalaIterator,
  abstract: ["hasNext", "next"],
});
declareClass("View[+A] extends Iterable[A]", { in: "scala.collection" });
declareClass("Seq[+A] extends Iterable[A]", {
  in: EVERYWHERE,
  test: instanceOf(Sequence),
});
declareClass("IndexedSeq[+A] extends Seq[A]", {
  in: EVERYWHERE,
  test: (value) => value instanceof Sequence && !(value instanceof LinkedList),
});
declareClass("List[+A] extends Seq[A]", {
  in: EVERYWHERE,
  test: instanceOf(LinkedList),
});
declareClass("Vector[+A] extends IndexedSeq[A]", {
  in: EVERYWHERE,
  test: ofKind("Vector"),
});
declareClass("ArraySeq[+A] extends IndexedSeq[A]", {
  in: IMMUTABLE,
  test: ofKind("ArraySeq"),
});
declareClass("Queue[+A] extends Seq[A]", { in: IMMUTABLE });
declareClass("Range extends IndexedSeq[Int]", {
  in: EVERYWHERE,
  derives: "IndexedSeq",
  test: instanceOf(Range),
});
declareClass("NumericRange[A] extends IndexedSeq[A]", {
  in: IMMUTABLE,
  derives: "IndexedSeq",
});
declareClass("Array[A] extends Serializable", {
  in: "scala",
  view: "IndexedSeq[A]",
  test: instanceOf(List),
});
declareClass("Buffer[A] extends Seq[A]", { in: MUTABLE });
const BUFFERS = [
  "ArrayBuffer",
  "ListBuffer",
  "mutable.Queue",
  "Stack",
  "ArrayDeque",
];
for (const id of BUFFERS)
  declareClass(`${id}[A] extends Buffer[A]`, {
    in: MUTABLE,
    test: ofKind(id.replace("mutable.", "")),
  });

const upTo = (count: number): Source => new Range(0, count, 1, false);

function declareFactory(id: string, make: (items: unknown[]) => Source): void {
  const table = (rows: number, columns: number, cell: Fn2): Source =>
    make(
      mapped(upTo(rows), (i) => make(mapped(upTo(columns), (j) => cell(i, j)))),
    );
  declareObject(id, {
    [`apply[A](elems: A*): ${id}[A]`]: make,
    [`empty[A]: ${id}[A]`]: () => make([]),
    [`from[A](source: IterableOnce[A]): ${id}[A]`]: (source: Source) =>
      make([...source]),
    [`concat[A](parts: Iterable[A]*): ${id}[A]`]: (parts: Source[]) =>
      make(flatMapped(parts, (part) => part)),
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
    ) => make([...new Range(start, end, step, false)]),
    [`iterate[A](start: A, length: Int)(f: A => A): ${id}[A]`]: (
      start: unknown,
      length: number,
      f: Fn,
    ) => {
      let value = start;
      return make(
        mapped(upTo(length), (i) => (i === 0 ? value : (value = f(value)))),
      );
    },
    [`unapplySeq[A](x: ${id}[A]): Option[Seq[A]]`]: (x: Source) =>
      some(x instanceof Sequence ? x : new ArrayBacked("ArraySeq", [...x])),
  });
}

const KINDS = {
  Iterable: "List",
  Seq: "List",
  List: "List",
  IndexedSeq: "Vector",
  Vector: "Vector",
  ArraySeq: "ArraySeq",
  Queue: "Queue",
  Buffer: "ArrayBuffer",
};
for (const [id, kind] of Object.entries(KINDS))
  declareFactory(id, (items) => sequence(kind, items));
for (const id of BUFFERS) {
  const make = (items: unknown[]): Source =>
    new ArrayBacked(id.replace("mutable.", ""), items);
  declareFactory(id, make);
  declareObject(id, {
    [`new[A](initialSize: Int = 16): ${id}[A]`]: () => make([]),
  });
}
declareFactory("Array", arrayOf);
declareFactory("Iterator", iteratorOf);

function zeros(length: number, tag: string): Source {
  if (length < 0) throw failure("NegativeArraySizeException", String(length));
  return arrayOf(mapped(upTo(length), () => zeroOf(tag)));
}

declareObject("Array", {
  "new, ofDim[A](length: Int)(using tag: Tag[A]): Array[A]": zeros,
  "ofDim[A](rows: Int, columns: Int)(using tag: Tag[A]): Array[Array[A]]": (
    rows: number,
    columns: number,
    tag: string,
  ) => arrayOf(mapped(upTo(rows), () => zeros(columns, tag))),
});
declareObject("Range", {
  "apply(start: Int, end: Int, step: Int = 1): Range": (
    start: number,
    end: number,
    step = 1,
  ) => new Range(start, end, step, false),
  "inclusive(start: Int, end: Int, step: Int = 1): Range": (
    start: number,
    end: number,
    step = 1,
  ) => new Range(start, end, step, true),
});
declareObject("scala.package", { "Nil: List[Nothing]": () => list([]) });
declareObject(
  "Cons",
  {
    "unapply[A](x: List[A]): Option[(A, List[A])]": (x: LinkedList) =>
      optionIf(x.size > 0, () => [x.at(0), x.tail]),
  },
  { in: "scala", named: "::" },
);
declareObject(
  "Prepended",
  {
    "unapply[A](x: Seq[A]): Option[(A, Seq[A])]": (x: Sequence) =>
      optionIf(x.size > 0, () => [x.at(0), x.like(x.items.slice(1))]),
  },
  { in: "scala", named: "+:" },
);
declareObject(
  "Appended",
  {
    "unapply[A](x: Seq[A]): Option[(Seq[A], A)]": (x: Sequence) =>
      optionIf(x.size > 0, () => [
        x.like(x.items.slice(0, -1)),
        x.items.at(-1),
      ]),
  },
  { in: "scala", named: ":+" },
);

/** Maps and sets come in matching pairs: the start of the id, the family that it prints as, and its order. */
const FAMILIES: [prefix: string, family: string, layout?: Layout][] = [
  ["", "", "small"],
  ["Hash", "Hash", "trie"],
  ["List", "List", "inserted"],
  ["Sorted", "Tree"],
  ["Tree", "Tree"],
  ["mutable.", "Hash", "buckets"],
  ["mutable.Hash", "Hash", "buckets"],
  ["mutable.LinkedHash", "LinkedHash", "inserted"],
  ["mutable.Sorted", "Tree"],
  ["mutable.Tree", "Tree"],
];
const SHAPES = [
  {
    name: "Map",
    params: "K, V",
    variance: "K, +V",
    element: "(K, V)",
    make: mapOf,
    test: instanceOf(ScalaMap),
  },
  {
    name: "Set",
    params: "K",
    variance: "K",
    element: "K",
    make: setOf,
    test: instanceOf(ScalaSet),
  },
];
for (const [prefix, family, layout] of FAMILIES) {
  for (const { name, params, variance, element, make, test } of SHAPES) {
    const [id, isMutable] = [prefix + name, prefix.startsWith("mutable.")];
    const above = prefix.endsWith("Tree")
      ? prefix.replace("Tree", "Sorted")
      : isMutable && prefix !== "mutable."
        ? "mutable."
        : "";
    const parent =
      prefix === "" ? `Iterable[${element}]` : `${above}${name}[${params}]`;
    const home = isMutable
      ? MUTABLE
      : prefix === ""
        ? EVERYWHERE
        : `${IMMUTABLE} scala.collection`;
    declareClass(`${id}[${isMutable ? params : variance}] extends ${parent}`, {
      in: home,
      test,
    });
    const ending = `${layout ? "" : "(implicit ord: Ordering[K])"}: ${id}[${params}]`;
    const from = (items: Source, ord?: Ordering): Source =>
      make(items, family, layout ?? ord);
    declareObject(id, {
      [`apply[${params}](elems: ${element}*)${ending}`]: from,
      [`from[${params}](source: IterableOnce[${element}])${ending}`]: from,
      [`empty[${params}]${ending}`]: (ord?: Ordering) => from([], ord),
      [`new[${params}]()${ending}`]: (ord?: Ordering) => from([], ord),
    });
  }
}
declareClass("MapView[K, +V] extends Map[K, V]", { in: "scala.collection" });
