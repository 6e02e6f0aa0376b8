import type { Pair } from "../../../engine/values/value";
import { flatMapped, mapped, type Source } from "../values/collection";
import type { Fn, Fn2 } from "../values/functions";
import { mapOf } from "../values/keyed";
import { list, rebuilt } from "../values/sequences";
import { declareClass, declareMembers } from "./catalog";
import { zipped } from "./transformers";

// `xs.lazyZip(ys)` and its older spelling, `(xs, ys).zipped`: functions of two elements at a time.

type Sides = [Source, Source];

const pairs = ([left, right]: Sides): Source => zipped(left, right);
const spread =
  (f: Fn2): Fn =>
  (pair) =>
    f(...(pair as Pair));

declareClass("LazyZip2[S, B]");
declareMembers<Source>("Iterable[A]", {
  "lazyZip[B](that: Iterable[B]): LazyZip2[C, B]": (self, that: Source) => [
    self,
    that,
  ],
});
declareMembers<Sides>("Tuple2[S, Iterable[B]]", {
  "zipped: LazyZip2[S, B]": (self) => self,
});
declareMembers<Sides>("LazyZip2[S, B]", {
  "map[D](f: (Element[S], B) => D): Like[S, D]": (self, f: Fn2) =>
    rebuilt(self[0], mapped(pairs(self), spread(f))),
  "flatMap[D](f: (Element[S], B) => IterableOnce[D]): Like[S, D]": (
    self,
    f: Fn2,
  ) => rebuilt(self[0], flatMapped(pairs(self), spread(f))),
  "foreach[U](f: (Element[S], B) => U): Unit": (self, f: Fn2) =>
    mapped(pairs(self), spread(f)),
  "exists(p: (Element[S], B) => Boolean): Boolean": (self, p: Fn2) =>
    [...pairs(self)].some(spread(p)),
  "forall(p: (Element[S], B) => Boolean): Boolean": (self, p: Fn2) =>
    [...pairs(self)].every(spread(p)),
  "toList: List[(Element[S], B)]": (self) => list([...pairs(self)]),
  "toMap: Map[Element[S], B]": (self) => mapOf(pairs(self)),
});
