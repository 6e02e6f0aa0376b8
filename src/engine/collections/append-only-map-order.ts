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
): Int32Array {
  const scrambled = new Int32Array(hashes.length);
  for (let entry = 0; entry < hashes.length; entry++)
    scrambled[entry] = finalize(mix(0, hashes[entry]), 4);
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
      for (let slot = 0; slot < old.length; slot++)
        if (old[slot] !== EMPTY) place(old[slot]);
    }
  }

  const order = new Int32Array(hashes.length);
  let size = 0;
  if (nullEntry >= 0) order[size++] = nullEntry;
  for (let slot = 0; slot < slots.length; slot++)
    if (slots[slot] !== EMPTY) order[size++] = slots[slot];
  return order;
}
