import { finalize, mix } from "../values/murmur3";

const INITIAL_SLOTS = 64;
const LOAD_FACTOR = 0.7;
const EMPTY = -1;

/**
 * The order in which Spark's AppendOnlyMap yields its entries, which is the order of every
 * aggregated partition. `hashes` are the keys' hash codes in the order of first insertion.
 * The null key, entry `nullEntry`, takes no slot but counts toward the size, and comes first.
 */
export function appendOnlyMapOrder(
  hashes: readonly number[],
  nullEntry = -1,
): number[] {
  const scrambled = Int32Array.from(hashes, (hash) =>
    finalize(mix(0, hash), 4),
  );
  let slots = new Int32Array(INITIAL_SLOTS).fill(EMPTY);

  const place = (entry: number): void => {
    const mask = slots.length - 1;
    let slot = scrambled[entry] & mask;
    for (let step = 1; slots[slot] !== EMPTY; step++)
      slot = (slot + step) & mask;
    slots[slot] = entry;
  };

  for (let entry = 0; entry < hashes.length; entry++) {
    if (entry !== nullEntry) place(entry);
    if (entry + 1 > Math.floor(LOAD_FACTOR * slots.length)) {
      const old = slots;
      slots = new Int32Array(old.length * 2).fill(EMPTY);
      for (const moved of old) if (moved !== EMPTY) place(moved);
    }
  }

  const order = nullEntry >= 0 ? [nullEntry] : [];
  for (const entry of slots) if (entry !== EMPTY) order.push(entry);
  return order;
}
