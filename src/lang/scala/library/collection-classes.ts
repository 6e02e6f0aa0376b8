import { Collection, type Source } from "../values/collection";
import type { Layout } from "../values/hash-table";
import { ScalaIterator } from "../values/iterator";
import { mapOf, ScalaMap, ScalaSet, setOf } from "../values/keyed";
import type { Ordering } from "../values/ordering";
import {
  ArrayBacked,
  LinkedList,
  list,
  sequence,
  Sequence,
} from "../values/sequences";
import { optionIf } from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { declareBuilder, declareFactory } from "./factories";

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
    value instanceof ArrayBacked && value.id === kind;

declareClass("IterableOnce[+A]", { in: EVERYWHERE });
declareClass("Iterable[+A] extends IterableOnce[A]", {
  in: EVERYWHERE,
  test: instanceOf(Collection),
});
declareClass("Iterator[+A] extends IterableOnce[A]", {
  in: EVERYWHERE,
  test: instanceOf(ScalaIterator),
  base: ScalaIterator,
  abstract: ["hasNext", "next"],
});

declareClass("Seq[+A] extends Iterable[A]", {
  in: EVERYWHERE,
  test: instanceOf(Sequence),
  isImmutable: true,
});
declareClass("IndexedSeq[+A] extends Seq[A]", {
  in: EVERYWHERE,
  test: (value) => value instanceof Sequence && !(value instanceof LinkedList),
  isImmutable: true,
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
declareClass("mutable.Iterable[A] extends Iterable[A]", { in: MUTABLE });
declareClass("mutable.Seq[A] extends Seq[A] with mutable.Iterable[A]", {
  in: MUTABLE,
  test: (value) => value instanceof Sequence && value.isMutable,
});
declareClass("mutable.IndexedSeq[A] extends mutable.Seq[A]", { in: MUTABLE });
declareClass("mutable.ArraySeq[A] extends mutable.IndexedSeq[A]", {
  in: MUTABLE,
  test: ofKind("mutable.ArraySeq"),
});
declareClass("Buffer[A] extends mutable.Seq[A]", { in: MUTABLE });
const BUFFERS = [
  "ArrayBuffer",
  "ListBuffer",
  "mutable.Queue",
  "Stack",
  "ArrayDeque",
];
for (const id of BUFFERS)
  declareClass(`${id}[A] extends Buffer[A]`, { in: MUTABLE, test: ofKind(id) });

/** What each sequence's companion makes. */
const KINDS = {
  "mutable.Iterable": "ArrayBuffer",
  "mutable.Seq": "ArrayBuffer",
  "mutable.IndexedSeq": "ArrayBuffer",
  "mutable.ArraySeq": "mutable.ArraySeq",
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
  const make = (items: unknown[]): Source => new ArrayBacked(id, items);
  declareFactory(id, make);
  declareObject(id, {
    [`new[A](initialSize: Int = 16): ${id}[A]`]: () => make([]),
  });
}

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
    kind: ScalaMap,
  },
  {
    name: "Set",
    params: "K",
    variance: "K",
    element: "K",
    make: setOf,
    kind: ScalaSet,
  },
];
for (const [prefix, family, layout] of FAMILIES) {
  for (const { name, params, variance, element, make, kind } of SHAPES) {
    const test = (value: unknown): boolean =>
      value instanceof kind &&
      (!prefix.startsWith("mutable.") || value.isMutable) &&
      (prefix === "" || prefix === "mutable." || value.kind === family + name);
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
        : `scala.collection ${IMMUTABLE}`;
    declareClass(`${id}[${isMutable ? params : variance}] extends ${parent}`, {
      in: home,
      test,
      isImmutable: !isMutable,
    });
    const ending = `${layout ? "" : "(implicit ord: Ordering[K])"}: ${id}[${params}]`;
    const from = (items: Source, ord?: Ordering): Source =>
      make(items, family, layout ?? ord, isMutable);
    if (layout) declareBuilder(id, params, element, from);
    else
      declareMembers<Source>(`IterableOnce[${element}]`, {
        [`to(factory: ${id}$)${ending}`]: (self, _factory, ord: Ordering) =>
          from(self, ord),
      });
    declareObject(id, {
      [`apply[${params}](elems: ${element}*)${ending}`]: from,
      [`from[${params}](source: IterableOnce[${element}])${ending}`]: from,
      [`empty[${params}]${ending}`]: (ord?: Ordering) => from([], ord),
      [`new[${params}]()${ending}`]: (ord?: Ordering) => from([], ord),
    });
  }
}
