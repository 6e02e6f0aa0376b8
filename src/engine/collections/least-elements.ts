/**
 * Picks the least elements as Spark does, through Guava. Neither step is stable, and which of equal
 * elements survive shows whenever a program asks for the top few by a count.
 */
import type { Ordering } from "../values/ordering";

/** The first `count` in order. It holds at most twice that many at a time. */
export function leastElements(
  elements: Iterable<unknown>,
  count: number,
  ordering: Ordering,
): unknown[] {
  const kept: unknown[] = [];
  const greater = (a: unknown, b: unknown) => (ordering(b, a) > 0 ? b : a);
  // The greatest of the first `count` kept. Only what is less can still get in.
  let bar: unknown;
  for (const element of elements) {
    if (kept.length < count) {
      bar = kept.push(element) === 1 ? element : greater(bar, element);
    } else if (ordering(element, bar) < 0 && kept.push(element) === 2 * count) {
      moveLeastToFront(kept, count, ordering);
      kept.length = count;
      bar = kept.reduce(greater);
    }
  }
  return kept.sort(ordering).slice(0, count);
}

/** Quickselect, which gives up and sorts what is left if its pivots keep being bad. */
function moveLeastToFront(
  items: unknown[],
  count: number,
  ordering: Ordering,
): void {
  let [low, high] = [0, items.length - 1];
  let roundsLeft = 3 * Math.ceil(Math.log2(high));
  while (low < high) {
    const pivot = splitAroundMiddle(items, low, high, ordering);
    if (pivot === count) return;
    if (pivot > count) high = pivot - 1;
    else low = Math.max(pivot, low + 1);
    if (--roundsLeft > 0) continue;
    const rest = items.slice(low, high + 1).sort(ordering);
    rest.forEach((item, offset) => (items[low + offset] = item));
    return;
  }
}

/** Puts what is less than the middle item before it, and returns where that item ends up. */
function splitAroundMiddle(
  items: unknown[],
  low: number,
  high: number,
  ordering: Ordering,
): number {
  const swap = (a: number, b: number) =>
    ([items[a], items[b]] = [items[b], items[a]]);
  swap((low + high + 1) >>> 1, high);
  let boundary = low;
  for (let at = low; at < high; at++) {
    if (ordering(items[at], items[high]) < 0) swap(boundary++, at);
  }
  swap(boundary, high);
  return boundary;
}

/** The first `count` of two sorted lists. On a tie, the list that did not give the last one gives. */
export function mergeLeast(
  lists: [unknown[], unknown[]],
  count: number,
  ordering: Ordering,
): unknown[] {
  const merged: unknown[] = [];
  let [waiting, last] = lists.map((items) => ({ items, at: 0 }));
  const size = Math.min(count, lists[0].length + lists[1].length);
  while (merged.length < size) {
    const givesAgain =
      waiting.at === waiting.items.length ||
      (last.at < last.items.length &&
        ordering(last.items[last.at], waiting.items[waiting.at]) < 0);
    if (!givesAgain) [waiting, last] = [last, waiting];
    merged.push(last.items[last.at++]);
  }
  return merged;
}
