import { same } from "../values/any";
import { itemsOf, sizeOf, type Items, type Source } from "../values/collection";
import { itself } from "../values/functions";
import { iteratorOf, MappedIterator } from "../values/iterator";
import { like } from "../values/sequences";
import { declareMembers } from "./catalog";
import { distinctBy } from "./sequences";

/** Equal elements side by side, in the order they first appear: Scala's order for picking. */
const gathered = (self: Source): Items =>
  [...distinctBy(self, itself)].flatMap((first) =>
    itemsOf(self).filter((item) => same(item, first)),
  );

/** Each different way to pick `count` elements. `rest` is what may follow the element at an index. */
function* picks(
  items: Items,
  count: number,
  rest: (items: Items, index: number) => Items,
): Generator<unknown[]> {
  if (count === 0) yield [];
  for (let i = 0; count > 0 && i < items.length; i++) {
    if (i > 0 && same(items[i], items[i - 1])) continue;
    for (const others of picks(rest(items, i), count - 1, rest))
      yield [items[i], ...others];
  }
}

export const combinations = (self: Source, count: number): Source =>
  picks(gathered(self), count, (items, i) => items.slice(i + 1));
const permutations = (self: Source): Source =>
  picks(gathered(self), sizeOf(self), (items, i) => items.toSpliced(i, 1));
const eachLike = (self: Source, picked: Source): Source =>
  new MappedIterator(iteratorOf(picked), (items) =>
    like(self, items as unknown[]),
  );

declareMembers<Source>("Seq[A]", {
  "combinations(n: Int): Iterator[C]": (self, n: number) =>
    eachLike(self, combinations(self, n)),
  "permutations: Iterator[C]": (self) => eachLike(self, permutations(self)),
});
