import { viewOf } from "./bytes";

const [P1, P2, P3, P4, P5] = [
  0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f, 0x165667b1,
];
const { imul } = Math;
const rotate = (word: number, by: number) =>
  (word << by) | (word >>> (32 - by));

export function xxHash32(bytes: Uint8Array, seed: number): number {
  const [view, { length }] = [viewOf(bytes), bytes];
  let [hash, at] = [seed + P5, 0];
  if (length >= 16) {
    const lanes = Int32Array.of(seed + P1 + P2, seed + P2, seed, seed - P1);
    for (const end = length - (length % 16); at < end; at += 4) {
      const lane = (at >> 2) & 3;
      const mixed = lanes[lane] + imul(view.getInt32(at, true), P2);
      lanes[lane] = imul(rotate(mixed, 13), P1);
    }
    hash = [1, 7, 12, 18].reduce((sum, by, i) => sum + rotate(lanes[i], by), 0);
  }
  hash += length;
  for (; at + 4 <= length; at += 4)
    hash = imul(rotate(hash + imul(view.getInt32(at, true), P3), 17), P4);
  for (; at < length; at++)
    hash = imul(rotate(hash + imul(bytes[at], P5), 11), P1);
  hash = imul(hash ^ (hash >>> 15), P2);
  hash = imul(hash ^ (hash >>> 13), P3);
  return (hash ^ (hash >>> 16)) >>> 0;
}
