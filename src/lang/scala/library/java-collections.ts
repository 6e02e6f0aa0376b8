import type { Pair } from "../../../engine/values/value";
import { strictlyEqual } from "../values/any";
import { arrayOf, type Collection, type Source } from "../values/collection";
import type { Fn, Fn2, Predicate } from "../values/functions";
import { HashTable, type Layout } from "../values/hash-table";
import { iteratorOf } from "../values/iterator";
import { Entry, JavaList, JavaMap, JavaSet } from "../values/java-collections";
import { ScalaMap, ScalaSet, type Keyed } from "../values/keyed";
import { NATURAL, type Ordering } from "../values/ordering";
import { ArrayBacked } from "../values/sequences";
import { failure, noSuchElement } from "../values/throwable";
import { append, refill } from "./buffers";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { sortedItems } from "./sequences";
import { end } from "./slices";

// java.util's lists, maps and sets, and their conversions to and from Scala's.

const tableOf = (layout: Layout, capacity: number): HashTable =>
  new HashTable(
    layout,
    2 ** Math.ceil(Math.log2(Math.max(1, Math.floor(capacity)))),
  );

const UTIL = { in: "java.util" };
for (const header of [
  "Collection[A]",
  "List[A] extends java.Collection[A]",
  "Set[A] extends java.Collection[A]",
  "Map[K, V]",
])
  declareClass(`java.${header}`, UTIL);
declareClass("java.Entry[K, V]");
declareClass("java.Iterator[A] extends Iterator[A]", UTIL);
declareObject("CollectionConverters", {}, { in: "scala.jdk" });
declareObject("JavaConverters", {}, { in: "scala.collection" });

declareObject("java.List", {
  "of[A](items: A*): java.List[A]": (items: Source) => new JavaList(items),
});
declareClass("java.Deque[A] extends java.List[A]", UTIL);
declareClass("java.Deque[A] extends java.List[A]", { ...UTIL, named: "Queue" });
for (const name of ["ArrayList", "LinkedList", "ArrayDeque"]) {
  const type = `java.${name}[A]`;
  declareClass(
    `${type} extends java.${name === "ArrayList" ? "List" : "Deque"}[A] with Serializable`,
    UTIL,
  );
  declareObject(`java.${name}`, {
    [`new[A](capacity: Int = 10): ${type}`]: () => new JavaList(),
    [`new[A](items: java.Collection[A]): ${type}`]: (items: Source) =>
      new JavaList(items),
  });
}
for (const [family, layout] of Object.entries<Layout>({
  Hash: "java",
  LinkedHash: "inserted",
  Tree: NATURAL,
})) {
  const [map, set] = [`java.${family}Map[K, V]`, `java.${family}Set[A]`];
  declareClass(`${map} extends java.Map[K, V] with Serializable`, UTIL);
  declareClass(`${set} extends java.Set[A] with Serializable`, UTIL);
  declareObject(`java.${family}Map`, {
    [`new[K, V](capacity: Int = 16): ${map}`]: (capacity = 16) =>
      new JavaMap(family, tableOf(layout, capacity)),
    [`new[K, V](other: java.Map[K, V]): ${map}`]: (other: JavaMap) =>
      new JavaMap(
        family,
        tableOf(layout, other.size ? other.size / 0.75 + 1 : 16),
      ).addAll(other),
  });
  declareObject(`java.${family}Set`, {
    [`new[A](capacity: Int = 16): ${set}`]: (capacity = 16) =>
      new JavaSet(family, tableOf(layout, capacity)),
    [`new[A](items: java.Collection[A]): ${set}`]: (items: Collection) =>
      new JavaSet(
        family,
        tableOf(layout, Math.max(16, items.size / 0.75 + 1)),
      ).addAll(items),
  });
}

function checked({ size }: JavaList, index: number): number {
  if (index >= 0 && index < size) return index;
  throw failure(
    "IndexOutOfBoundsException",
    `Index ${index} out of bounds for length ${size}`,
  );
}

const indexOf = (self: Collection, elem: unknown): number =>
  self.items.findIndex((item) => strictlyEqual(item, elem));
const sort = (self: JavaList, order?: Ordering | null): unknown =>
  (self.array = sortedItems(self, order ?? NATURAL));
const grew = (self: Collection, change: () => unknown): boolean => {
  const { size } = self;
  change();
  return self.size !== size;
};

for (const receiver of ["java.Collection[A]", "java.Map[K, V]"])
  declareMembers<Collection>(receiver, {
    "size: Int": (self) => self.size,
    "isEmpty: Boolean": (self) => self.size === 0,
  });
declareMembers<JavaList | JavaSet>("java.Collection[A]", {
  "add(elem: A): Boolean": (self, elem) =>
    grew(self, () =>
      self instanceof JavaList ? self.array.push(elem) : self.add(elem),
    ),
  "addAll(items: java.Collection[A]): Boolean": (self, items: Source) =>
    grew(self, () =>
      self instanceof JavaList ? append(self, items) : self.addAll(items),
    ),
  "remove(elem: Any): Boolean": (self, elem) =>
    grew(self, () =>
      self instanceof JavaSet
        ? self.table.remove(elem)
        : self.array.splice(
            indexOf(self, elem),
            Number(indexOf(self, elem) >= 0),
          ),
    ),
  "clear(): Unit": (self) =>
    self instanceof JavaList ? (self.array = []) : self.table.clear(),
  "contains(elem: Any): Boolean"(self, elem) {
    if (self instanceof JavaList) return indexOf(self, elem) >= 0;
    const pair = self.table.find(elem);
    return pair !== undefined && strictlyEqual(pair[0], elem);
  },
  "iterator: java.Iterator[A]": iteratorOf,
  "forEach(action: A => Unit): Unit": (self, action: Fn) =>
    self.items.forEach((item) => action(item)),
  "toArray: Array[AnyRef]": arrayOf,
  "asScala: Iterable[A]": (self) => new ArrayBacked("Iterable", [...self]),
});
declareMembers<JavaList>("java.List[A]", {
  "get(index: Int): A": (self, index: number) => self.at(checked(self, index)),
  "set(index: Int, elem: A): A": (self, index: number, elem) =>
    self.array.splice(checked(self, index), 1, elem)[0],
  "add(index: Int, elem: A): Unit": (self, index: number, elem) =>
    self.array.splice(
      index === self.size ? index : checked(self, index),
      0,
      elem,
    ),
  "remove(index: Int): A": (self, index: number) =>
    self.array.splice(checked(self, index), 1)[0],
  "indexOf(elem: Any): Int": indexOf,
  "subList(from: Int, until: Int): java.List[A]": (
    self,
    from: number,
    until: number,
  ) => new JavaList(self.array.slice(from, until)),
  "sort(order: Comparator[A]): Unit": sort,
  "removeIf(p: A => Boolean): Boolean": (self, p: Predicate) =>
    grew(self, () =>
      refill(
        self,
        self.array.filter((item) => !p(item)),
      ),
    ),
  "asScala: Buffer[A]": (self) => new ArrayBacked("Buffer", self.array),
});
function nonEmpty({ array }: { array: unknown[] }): unknown[] {
  if (array.length === 0) throw noSuchElement(null);
  return array;
}
declareMembers<JavaList>("java.Deque[A]", {
  "addFirst, push(elem: A): Unit": (self, elem) => self.array.unshift(elem),
  "addLast(elem: A): Unit": (self, elem) => self.array.push(elem),
  "offer(elem: A): Boolean": (self, elem) => self.array.push(elem) > 0,
  "getFirst: A": (self) => nonEmpty(self)[0],
  "getLast: A": (self) => nonEmpty(self).at(-1),
  "removeFirst, pop(): A": (self) => nonEmpty(self).shift(),
  "removeLast(): A": (self) => nonEmpty(self).pop(),
  "peek(): Nullable[A]": (self) => self.array[0] ?? null,
  "poll(): Nullable[A]": (self) => self.array.shift() ?? null,
});
declareMembers<JavaMap>("java.TreeMap[K, V]", {
  "firstKey: K": (self) => (end(self, "head") as Pair)[0],
  "lastKey: K": (self) => (end(self, "last") as Pair)[0],
});
declareMembers<JavaSet>("java.Set[A]", {
  "asScala: mutable.Set[A]": (self) => new ScalaSet("", self.table, true),
});

const get = (self: Keyed, key: unknown): unknown =>
  self.table.find(key)?.[1] ?? null;
const put = (self: Keyed, key: unknown, value: unknown): unknown => {
  const old = get(self, key);
  self.table.put(key, value);
  return old;
};
/** What a function gave for a key. Null means that the key is to have nothing. */
function store(self: Keyed, key: unknown, value: unknown): unknown {
  if (value === null) self.table.remove(key);
  else self.table.put(key, value);
  return value;
}
const orderedSet = (items: Source): JavaSet =>
  new JavaSet("", new HashTable("inserted")).addAll(items);
declareMembers<JavaMap>("java.Map[K, V]", {
  "get(key: Any): Nullable[V]": get,
  "getOrDefault(key: Any, default: V): V": (self, key, otherwise) =>
    self.has(key) ? get(self, key) : otherwise,
  "put(key: K, value: V): Nullable[V]": put,
  "putIfAbsent(key: K, value: V): Nullable[V]": (self, key, value) =>
    get(self, key) ?? put(self, key, value),
  "putAll(other: java.Map[K, V]): Unit": (self, other: Source) =>
    self.addAll(other),
  "merge(key: K, value: V, f: (V, V) => V): V": (self, key, value, f: Fn2) =>
    store(
      self,
      key,
      get(self, key) === null ? value : f(get(self, key), value),
    ),
  "compute(key: K, f: (K, V) => V): V": (self, key, f: Fn2) =>
    store(self, key, f(key, get(self, key))),
  "computeIfAbsent(key: K, f: K => V): V": (self, key, f: Fn) =>
    get(self, key) ?? store(self, key, f(key)),
  "remove(key: Any): Nullable[V]": (self, key) => {
    const old = get(self, key);
    self.table.remove(key);
    return old;
  },
  "containsKey(key: Any): Boolean": (self, key) => self.has(key),
  "containsValue(value: Any): Boolean": (self, value) =>
    self.items.some((pair) => strictlyEqual(pair[1], value)),
  "keySet: java.Set[K]": (self) => orderedSet(self.items.map(([key]) => key)),
  "values: java.Collection[V]": (self) =>
    new JavaList(self.items.map(([, value]) => value)),
  "entrySet: java.Collection[java.Entry[K, V]]": (self) =>
    new JavaList(self.items.map((pair) => new Entry(self, [...pair]))),
  "forEach(action: (K, V) => Unit): Unit": (self, action: Fn2) =>
    self.items.forEach(([key, value]) => action(key, value)),
  "clear(): Unit": (self) => self.table.clear(),
  "asScala: mutable.Map[K, V]": (self) => new ScalaMap("", self.table, true),
});
declareMembers<Entry>("java.Entry[K, V]", {
  "getKey: K": ({ pair }) => pair[0],
  "setValue(value: V): V": ({ map, pair }, value) =>
    put(map, pair[0], (pair[1] = value)),
  "getValue: V": ({ pair }) => pair[1],
});
declareMembers<Source>("java.Iterator[A]", {
  "asScala: Iterator[A]": (self) => self,
});
declareMembers<Source>("Iterator[A]", {
  "asJava: java.Iterator[A]": (self) => self,
});
declareMembers<Source>("Seq[A]", {
  "asJava: java.List[A]": (self) => new JavaList(self),
});
declareMembers<Source>("Set[A]", { "asJava: java.Set[A]": orderedSet });
declareMembers<Source>("Map[K, V]", {
  "asJava: java.Map[K, V]": (self) =>
    new JavaMap("", new HashTable("inserted")).addAll(self),
});
declareObject(
  "Arrays",
  {
    "asList[A](items: A*): java.List[A]": (items: Source) =>
      new JavaList(items),
  },
  UTIL,
);
const ascending = (items: Source): unknown[] =>
  nonEmpty({ array: sortedItems(items, NATURAL) });
declareObject(
  "Collections",
  {
    "sort[A](items: java.List[A], order: Comparator[A] = none): Unit": sort,
    "reverse[A](items: java.List[A]): Unit": (items: JavaList) =>
      items.array.reverse(),
    "max[A](items: java.Collection[A]): A": (items: Source) =>
      ascending(items).at(-1),
    "min[A](items: java.Collection[A]): A": (items: Source) =>
      ascending(items)[0],
  },
  UTIL,
);
