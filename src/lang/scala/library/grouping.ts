import { List, type Pair } from "../../../engine/values/value";
import { each, type Source } from "../values/collection";
import { itself, type Fn, type Fn2 } from "../values/functions";
import { HashTable } from "../values/hash-table";
import { mapOf, type ScalaMap } from "../values/keyed";
import { like, rebuilt } from "../values/sequences";
import { declareMembers } from "./catalog";

function groups(
  self: Source,
  key: Fn,
  value: Fn,
  finish: (members: unknown[]) => unknown,
): Pair[] {
  const found = new HashTable("inserted");
  for (const item of each(self)) {
    const name = key(item);
    if (!found.find(name)) found.put(name, []);
    (found.find(name)![1] as unknown[]).push(value(item));
  }
  return found.pairs.map(([name, members]) => [
    name,
    finish(members as unknown[]),
  ]);
}

/** Scala gathers most groups in a mutable map, whose order shows while there are at most four. */
const viaMutable = (pairs: Pair[]): ScalaMap =>
  mapOf(mapOf(pairs.values(), "Hash", "buckets"));

declareMembers<Source>("Iterable[A]", {
  "groupBy[K](f: A => K): Map[K, C]"(self, f: Fn) {
    const pairs = groups(self, f, itself, (members) => like(self, members));
    if (self instanceof List) return viaMutable(pairs);
    const trie = mapOf(pairs, "Hash", "trie");
    return typeof self === "string" ? mapOf(trie) : trie;
  },
  "groupMap[K, B](key: A => K)(f: A => B): Map[K, CC[B]]": (
    self,
    key: Fn,
    f: Fn,
  ) => viaMutable(groups(self, key, f, (members) => rebuilt(self, members))),
  "groupMapReduce[K, B](key: A => K)(f: A => B)(reduce: (B, B) => B): Map[K, B]":
    (self, key: Fn, f: Fn, reduce: Fn2) =>
      viaMutable(
        groups(self, key, f, (members) =>
          members.reduce((a, b) => reduce(a, b)),
        ),
      ),
});
