import { shippable } from "../../../engine/serializer/portable";
import type { Pair } from "../../../engine/values/value";
import { flatMapped, mapped, type Source } from "../values/collection";
import {
  collected,
  type Fn,
  type Fn2,
  type PartialFn,
  type Thunk,
} from "../values/functions";
import { filtered, iteratorOf } from "../values/iterator";
import {
  concatenated,
  KeySet,
  mapOf,
  MapValues,
  ScalaMap,
  setOf,
  type Keyed,
  type ScalaSet,
} from "../values/keyed";
import { NATURAL, type Ordering } from "../values/ordering";
import { list } from "../values/sequences";
import { Guarded } from "../values/views";
import { NONE, some, type Wrapper } from "../values/wrapper";
import { declareMembers } from "./catalog";

function get(self: ScalaMap, key: unknown): Wrapper {
  const pair = self.table.find(key);
  return pair ? some(pair[1]) : NONE;
}

/** Pairs make a map again, also through the guard of a `for`. */
function remade(
  self: ScalaMap | Guarded,
  items: unknown[],
  tag: string,
  ord = NATURAL,
): Source {
  if (self instanceof Guarded)
    return remade(self.source as ScalaMap, items, tag, ord);
  if (tag !== "Tuple2") return self.rebuilt(items);
  return self.family === "Tree"
    ? mapOf(items, "Tree", ord, self.isMutable)
    : self.withPairs(items);
}

function removeAll(self: ScalaMap, keys: Source): ScalaMap {
  for (const key of [...keys]) self.table.remove(key);
  return self;
}

function put(self: ScalaMap, key: unknown, value: unknown): ScalaMap {
  self.table.put(key, value);
  return self;
}

function updateWith(self: ScalaMap, key: unknown, f: Fn<Wrapper>): Wrapper {
  const next = f(get(self, key));
  if (next.isFull) self.table.put(key, next.value, !self.has(key));
  else self.table.remove(key);
  return next;
}

/** A mutable map's default applies to the map itself, not to a copy. */
function withDefault(self: ScalaMap, fallback: Fn): ScalaMap {
  return Object.assign(new ScalaMap(self.family, self.table, self.isMutable), {
    fallback,
  });
}

function keySet(self: ScalaMap): ScalaSet {
  return self.family === "Tree"
    ? setOf(keys(self), "Tree", self.table.layout)
    : new KeySet(self.table);
}

const concat = (self: ScalaMap, pairs: Source): Keyed =>
  self.isMutable ? self.like([...self, ...pairs]) : concatenated(self, pairs);

const always = shippable(
  "scala.always",
  (value: unknown): Fn =>
    () =>
      value,
);
const keys = (self: ScalaMap): unknown[] => self.items.map(([key]) => key);
const values = (self: ScalaMap): unknown[] =>
  self.items.map(([, value]) => value);

declareMembers<ScalaMap>("Map[K, V]", {
  "apply(key: K): V": (self, key) => self.apply(key),
  "get(key: K): Option[V]": get,
  "getOrElse[W >: V](key: K, default: => W): W": (
    self,
    key,
    otherwise: Thunk,
  ) => (self.has(key) ? self.apply(key) : otherwise()),
  "contains, isDefinedAt(key: K): Boolean": (self, key) => self.has(key),
  "keySet: Set[K]": keySet,
  "keys: Iterable[K]": (self) =>
    self.family === "List" ? list(keys(self)) : keySet(self),
  "values: Iterable[V]": (self) => new MapValues(self.table),
  "lift: K => Option[V]": shippable(
    "scala.liftedMap",
    (self: ScalaMap): Fn =>
      (key) =>
        get(self, key),
  ),
  "keysIterator: Iterator[K]": (self) => iteratorOf(keys(self)),
  "valuesIterator: Iterator[V]": (self) => iteratorOf(values(self)),
  "map[B](f: ((K, V)) => B)(using tag: Tag[B]): Mapped[B]": (
    self,
    f: Fn,
    tag: string,
  ) => remade(self, mapped(self, f), tag),
  "flatMap[B](f: ((K, V)) => IterableOnce[B])(using tag: Tag[B]): Mapped[B]": (
    self,
    f: Fn,
    tag: string,
  ) => remade(self, flatMapped(self, f), tag),
  "collect[B](pf: PartialFunction[(K, V), B])(using tag: Tag[B]): Mapped[B]": (
    self,
    pf: PartialFn,
    tag: string,
  ) => remade(self, [...collected(self, pf)], tag),
  "+[W >: V](pairs: (K, W)*): Mapped[(K, W)]": concatenated,
  "++, concat[W >: V](pairs: IterableOnce[(K, W)]): Mapped[(K, W)]": concat,
  "updated[W >: V](key: K, value: W): Mapped[(K, W)]": (self, key, value) =>
    put(self.copy(), key, value),
  "updatedWith(key: K)(f: Option[V] => Option[V]): C": (
    self,
    key,
    f: Fn<Wrapper>,
  ) => {
    const copy = self.copy();
    updateWith(copy, key, f);
    return copy;
  },
  "-, removed(keys: K*): C": (self, gone: Source) =>
    removeAll(self.copy(), gone),
  "--, removedAll(keys: IterableOnce[K]): C"(self, gone: Source) {
    const rest = removeAll(self.copy(), gone);
    return self.isMutable ? self.like([...rest]) : rest;
  },
  "transform[W](f: (K, V) => W): Mapped[(K, W)]": (self, f: Fn2) =>
    self.withPairs(self.items.map(([key, value]) => [key, f(key, value)])),
  "foreachEntry[U](f: (K, V) => U): Unit": (self, f: Fn2) =>
    self.items.forEach(([key, value]) => f(key, value)),
  "withDefaultValue(value: V): C": (self, value) =>
    withDefault(self, always(value)),
  "withDefault(f: K => V): C": withDefault,
});

// In `Map() ++ pairs`, Scala infers the empty map's key type from what is added to it.
declareMembers<ScalaMap>("Map[Nothing, V]", {
  "++[Q, W](pairs: IterableOnce[(Q, W)]): Mapped[(Q, W)]": concat,
  "+[Q, W](pairs: (Q, W)*): Mapped[(Q, W)]": concatenated,
});

declareMembers<ScalaMap>("SortedMap[K, V]", {
  "map[B](f: ((K, V)) => B)(using tag: Tag[B], ord: Ordering[Key[B]]): Mapped[B]":
    (self, f: Fn, tag: string, ord: Ordering) =>
      remade(self, mapped(self, f), tag, ord),
});

declareMembers<ScalaMap>("mutable.Map[K, V]", {
  "update(key: K, value: V): Unit": put,
  "put(key: K, value: V): Option[V]": (self, key, value) => {
    const old = get(self, key);
    put(self, key, value);
    return old;
  },
  "remove(key: K): Option[V]": (self, key) => {
    const old = get(self, key);
    self.table.remove(key);
    return old;
  },
  "getOrElseUpdate(key: K, default: => V): V": (self, key, make: Thunk) =>
    (self.has(key) ? self : put(self, key, make())).apply(key),
  "updateWith(key: K)(f: Option[V] => Option[V]): Option[V]": updateWith,
  "+=, addOne(pairs: (K, V)*): C": (self, pairs: Pair[]) =>
    self.addAll(pairs.values()),
  "++=, addAll(pairs: IterableOnce[(K, V)]): C": (self, pairs: Source) =>
    self.addAll(pairs),
  "-=, subtractOne(keys: K*): C": removeAll,
  "--=(keys: IterableOnce[K]): C": removeAll,
  "filterInPlace, retain(p: (K, V) => Boolean): C": (self, p: Fn2) =>
    removeAll(
      self,
      filtered(keys(self), (key) => !p(key, self.apply(key))),
    ),
  "mapValuesInPlace, transform(f: (K, V) => V): C": (self, f: Fn2) => {
    for (const [key, value] of self.items)
      self.table.put(key, f(key, value), false);
    return self;
  },
  "clear(): Unit": (self) => self.table.clear(),

  "clone: C": (self) => self.copy(),
});
