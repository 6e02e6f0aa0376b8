import { equals } from "../values/equality";
import { hashCode } from "../values/hash";

const INITIAL_BITS = 4;
/** 2^32 over the golden ratio, which spreads any run of hashes evenly. */
const SPREAD = 0x9e3779b1;

/** Numbers distinct keys in the order they are first seen, by the JVM's rules of equality. */
export class KeyIndex {
  readonly keys: unknown[] = [];
  readonly hashes: number[] = [];
  /** Open addressing. A slot is a hash and then its entry plus one, so that a probe reads one place. */
  private table = new Int32Array(2 << INITIAL_BITS);
  private bits = INITIAL_BITS;
  /** An Int is its own hash, so among Ints the table alone decides. */
  private hasOnlyInts = true;

  /** The key's number: `keys.length - 1` if it is new. */
  add(key: unknown): number {
    const hash = hashCode(key);
    const slot = this.slotOf(key, hash);
    const { table } = this;
    if (table[slot + 1] !== 0) return table[slot + 1] - 1;
    if (key !== hash) this.hasOnlyInts = false;
    this.hashes.push(hash);
    const size = this.keys.push(key);
    table[slot] = hash;
    table[slot + 1] = size;
    if (size * 4 > table.length) this.grow();
    return size - 1;
  }

  /** The key's number, if it has been added. */
  find(key: unknown): number | undefined {
    const found = this.table[this.slotOf(key, hashCode(key)) + 1];
    return found === 0 ? undefined : found - 1;
  }

  /** The key's slot, or the free one where it belongs. */
  private slotOf(key: unknown, hash: number): number {
    const { table, keys } = this;
    const mask = table.length - 1;
    const isPlain = this.hasOnlyInts && key === hash;
    let slot = this.firstSlot(hash);
    for (; table[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (table[slot] !== hash) continue;
      if (isPlain || equals(key, keys[table[slot + 1] - 1])) break;
    }
    return slot;
  }

  private firstSlot(hash: number): number {
    return (Math.imul(hash, SPREAD) >>> (32 - this.bits)) << 1;
  }

  private grow(): void {
    const table = (this.table = new Int32Array(2 << ++this.bits));
    const mask = table.length - 1;
    this.hashes.forEach((hash, entry) => {
      let slot = this.firstSlot(hash);
      while (table[slot + 1] !== 0) slot = (slot + 2) & mask;
      table[slot] = hash;
      table[slot + 1] = entry + 1;
    });
  }
}
