import { shippable } from "../../../engine/serializer/portable";
import { List, type Pair } from "../../../engine/values/value";
import { show } from "../values/any";
import { mapped, sizeOf, type Source } from "../values/collection";
import type { Fn, Predicate, Thunk } from "../values/functions";
import { KeySet, mapOf, type ScalaMap } from "../values/keyed";
import { upTo } from "../values/ranges";
import { ArrayBacked, LinkedList, type Sequence } from "../values/sequences";
import { noSuchElement } from "../values/throwable";
import { MapView, SeqView, View, viewOf } from "../values/views";
import { NONE, some } from "../values/wrapper";
import { declareClass, declareMembers } from "./catalog";
import { LAZY_STEPS } from "./lazy-steps";
import { checkIndex } from "./sequences";

declareClass("View[+A] extends Iterable[A]", { in: "scala.collection" });
declareClass("SeqView[+A] extends View[A]", {
  in: "scala.collection",
  derives: "View",
});
declareClass("MapView[K, +V] extends View[(K, V)]", {
  in: "scala.collection",
  derives: "View",
});

const stepping = shippable(
  "scala.stepping",
  (signature: string, source: Source, ...rest: never[]) =>
    () =>
      LAZY_STEPS[signature](source, ...rest),
);

for (const signature of Object.keys(LAZY_STEPS))
  declareMembers<View>("View[A]", {
    [signature]: (self, ...rest) =>
      new View(stepping(signature, self, ...rest)),
  });
declareMembers<View>("View[A]", {
  "force: IndexedSeq[A]": (self) => new ArrayBacked("Vector", [...self]),
});
declareMembers<Source>("Iterable[A]", { "view: View[A]": viewOf });

declareMembers<Source>("Seq[A]", {
  "view: SeqView[A]"(self) {
    const isLinked =
      self instanceof LinkedList || (self as Sequence).kind === "ListBuffer";
    const kind =
      self instanceof List
        ? "ArrayView"
        : isLinked
          ? "SeqView"
          : "IndexedSeqView";
    return new SeqView(kind, self, upTo(sizeOf(self)));
  },
});
const between = (self: SeqView, from: number, until: number): SeqView =>
  self.select((indices) => indices.slice(from, until));
declareMembers<SeqView>("SeqView[A]", {
  "apply(index: Int): A": (self, index: number) =>
    self.at(checkIndex(self, index)),
  "map[B](f: A => B): SeqView[B]": (self, f: Fn) => self.map(f),
  "take(n: Int): SeqView[A]": (self, n: number) => between(self, 0, n),
  "drop(n: Int): SeqView[A]": (self, n: number) => between(self, n, Infinity),

  "reverse: SeqView[A]": (self) => self.select((indices) => indices.reversed()),
});

declareMembers<ScalaMap>("Map[K, V]", {
  "view: MapView[K, V]": (self) => new MapView(self),
});
for (const receiver of ["Map[K, V]", "MapView[K, V]"])
  declareMembers<ScalaMap | MapView>(receiver, {
    "mapValues[W](f: V => W): MapView[K, W]": (self, f: Fn) =>
      new MapView(self, null, f),
    "filterKeys(p: K => Boolean): MapView[K, V]": (self, p: Predicate) =>
      new MapView(self, p),
  });

const side = shippable(
  "scala.side",
  (pairs: Source, index: number) => () =>
    mapped(pairs, (pair) => (pair as Pair)[index]),
);
declareMembers<MapView>("MapView[K, V]", {
  "apply(key: K): V"(self, key) {
    const pair = self.find(key);
    if (!pair) throw noSuchElement(`key not found: ${show(key)}`);
    return pair[1];
  },
  "get(key: K): Option[V]"(self, key) {
    const pair = self.find(key);
    return pair ? some(pair[1]) : NONE;
  },
  "getOrElse[W >: V](key: K, default: => W): W": (
    self,
    key,
    otherwise: Thunk,
  ) => (self.find(key) ?? [key, otherwise()])[1],
  "contains(key: K): Boolean": (self, key) => self.find(key) !== undefined,
  "filter(p: ((K, V)) => Boolean): MapView[K, V]": (self, p: Predicate) =>
    new MapView(self, keptBy(self, p)),
  "keys: Iterable[K]": (self) => new View(side(self, 0)),
  "keySet: Set[K]": (self) => new KeySet(mapOf(self, "", "inserted").table),
  "values: Iterable[V]": (self) => new View(side(self, 1)),
});

const keptBy = shippable(
  "scala.keptBy",
  (view: MapView, p: Predicate): Predicate =>
    (key) => {
      const pair = view.find(key);
      return pair !== undefined && p(pair);
    },
);
