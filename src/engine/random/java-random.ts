const TWO_24 = 2 ** 24;
// java.util.Random's multiplier, in two 24-bit halves, so that products stay exact in a double.
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;

/** What `java.util.Random` derives from a source of bits. */
export abstract class RandomBits {
  /** A signed 32-bit integer of which the low `bits` are random. */
  abstract next(bits: number): number;

  nextInt(bound: number): number {
    if ((bound & -bound) === bound)
      return Math.floor((bound * this.next(31)) / 2 ** 31);
    for (;;) {
      const bits = this.next(31);
      const value = bits % bound;
      if (bits - value + (bound - 1) < 2 ** 31) return value;
    }
  }

  nextLong(): bigint {
    return BigInt.asIntN(
      64,
      (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)),
    );
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }
}

export class JavaRandom extends RandomBits {
  private high: number;
  private low: number;

  constructor(seed: number | bigint) {
    super();
    const state = BigInt.asUintN(48, BigInt(seed) ^ 0x5deece66dn);
    this.high = Number(state >> 24n);
    this.low = Number(state & 0xffffffn);
  }

  next(bits: number): number {
    const low = this.low * MULTIPLIER_LOW + 11;
    const carry = Math.floor(low / TWO_24);
    this.high =
      (this.high * MULTIPLIER_LOW + this.low * MULTIPLIER_HIGH + carry) &
      0xffffff;
    this.low = low & 0xffffff;
    const top = (this.high << 8) | (this.low >>> 16);
    return bits === 32 ? top : top >>> (32 - bits);
  }
}
