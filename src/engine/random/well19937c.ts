const WORDS = 624;
const [TAP_1, TAP_2, TAP_3] = [70, 179, 449];

/** The WELL19937c generator of Panneton, L'Ecuyer and Matsumoto, from which Spark draws Poisson counts. */
export class Well19937c {
  private readonly pool = new Int32Array(WORDS);
  private index = 0;
  private spareGaussian?: number;

  constructor(seed: bigint) {
    const { pool } = this;
    pool.set(
      [seed >> 32n, seed].map((half) => Number(BigInt.asIntN(32, half))),
    );
    for (let i = 2; i < WORDS; i++)
      pool[i] = Math.imul(1812433253, pool[i - 2] ^ (pool[i - 2] >> 30)) + i;
  }

  nextDouble(): number {
    return ((this.next() >>> 6) * 2 ** 26 + (this.next() >>> 6)) / 2 ** 52;
  }

  /** Box and Muller's method, which makes two at a time. */
  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    const angle = 2 * Math.PI * this.nextDouble();
    const radius = Math.sqrt(-2 * Math.log(this.nextDouble()));
    this.spareGaussian = radius * Math.sin(angle);
    return radius * Math.cos(angle);
  }

  private next(): number {
    const { pool, index } = this;
    const word = (offset: number) => pool[(index + offset) % WORDS];
    const oldest =
      (word(WORDS - 1) & 0x80000000) ^ (word(WORDS - 2) & 0x7fffffff);
    const first =
      word(0) ^ (word(0) << 25) ^ word(TAP_1) ^ (word(TAP_1) >>> 27);
    const second = (word(TAP_2) >>> 9) ^ word(TAP_3) ^ (word(TAP_3) >>> 1);
    const both = (pool[index] = first ^ second);
    let bits = oldest ^ (first << 9) ^ (second << 21) ^ (both >>> 21);
    this.index = (index + WORDS - 1) % WORDS;
    pool[this.index] = bits;
    bits ^= (bits << 7) & 0xe46e1700;
    return bits ^ ((bits << 15) & 0x9b868000);
  }
}
