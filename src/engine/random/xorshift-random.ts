import { finalize, mix, reverseBytes } from "../values/murmur3";
import { RandomBits } from "./java-random";

const SCALA_ARRAY_SEED = 0x3c074a61;

/** Spark's generator, with its 64 bits of state in two halves. */
export class XORShiftRandom extends RandomBits {
  private high: number;
  private low: number;

  constructor(seed: number | bigint) {
    super();
    // The seed's big-endian bytes are hashed as two little-endian words.
    const [first, second] = [BigInt(seed) >> 32n, BigInt(seed)].map((half) =>
      reverseBytes(Number(BigInt.asIntN(32, half))),
    );
    const hash = (start: number) => finalize(mix(mix(start, first), second), 8);
    this.low = hash(SCALA_ARRAY_SEED);
    this.high = hash(this.low);
  }

  next(bits: number): number {
    let { high, low } = this;
    high ^= (high << 21) | (low >>> 11);
    low ^= low << 21;
    low ^= high >>> 3;
    high ^= (high << 4) | (low >>> 28);
    low ^= low << 4;
    this.high = high;
    this.low = low;
    return bits === 32 ? low : low & (2 ** bits - 1);
  }
}

/** Scala's cheap scramble of an Int, with which Spark seeds range sampling. */
export function byteswap32(value: number): number {
  return Math.imul(reverseBytes(Math.imul(value, 0x9e3775cd)), 0x9e3775cd);
}
