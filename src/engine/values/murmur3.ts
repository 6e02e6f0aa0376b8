// The steps of 32-bit MurmurHash3, from which Scala and Spark build their hashes.

function rotateLeft(bits: number, distance: number): number {
  return (bits << distance) | (bits >>> (32 - distance));
}

export function mixLast(hash: number, data: number): number {
  return (
    hash ^ Math.imul(rotateLeft(Math.imul(data, 0xcc9e2d51), 15), 0x1b873593)
  );
}

export function mix(hash: number, data: number): number {
  return (Math.imul(rotateLeft(mixLast(hash, data), 13), 5) + 0xe6546b64) | 0;
}

export function finalize(hash: number, length: number): number {
  let bits = hash ^ length;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

export function reverseBytes(bits: number): number {
  return (
    (bits << 24) |
    ((bits & 0xff00) << 8) |
    ((bits >>> 8) & 0xff00) |
    (bits >>> 24)
  );
}
