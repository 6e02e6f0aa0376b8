const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;
/** Below this, clearing the counts costs more than comparing. */
const WORTH_COUNTING = 256;

/** The positions of 32-bit integers, least first. Equal ones keep their order. */
export function intOrder(ints: ArrayLike<number>): Int32Array {
  const { length } = ints;
  let order = new Int32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  if (length < WORTH_COUNTING)
    return order.sort((a, b) => ints[a] - ints[b] || a - b);

  // A radix sort. With the sign flipped, the bits are in order.
  let keys = new Int32Array(length);
  for (let i = 0; i < length; i++) keys[i] = ints[i] ^ 0x80000000;
  let [nextKeys, nextOrder] = [new Int32Array(length), new Int32Array(length)];
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    const starts = new Int32Array(DIGITS + 1);
    for (let i = 0; i < length; i++)
      starts[((keys[i] >>> shift) & (DIGITS - 1)) + 1]++;
    if (starts.includes(length)) continue;
    for (let digit = 1; digit < DIGITS; digit++)
      starts[digit] += starts[digit - 1];
    for (let i = 0; i < length; i++) {
      const place = starts[(keys[i] >>> shift) & (DIGITS - 1)]++;
      nextKeys[place] = keys[i];
      nextOrder[place] = order[i];
    }
    [keys, nextKeys, order, nextOrder] = [nextKeys, keys, nextOrder, order];
  }
  return order;
}
