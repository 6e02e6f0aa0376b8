import { hasMagic, viewOf, type ByteReader, type Chunks } from "./bytes";
import { xxHash32 } from "./xxhash";
import { damaged } from "./log-error";

export const LZ4_MAGIC = "LZ4Block";
const HEADER_BYTES = 21;
const [STORED, COMPRESSED] = [0x10, 0x20];
const CHECKSUM = { seed: 0x9747b28c, mask: 0x0fffffff };

/**
 * Spark's lz4 is lz4-java's block stream, which the `lz4` command does not read. Each block has
 * the magic, a method and size limit in one byte, its two lengths and a checksum.
 */
export async function* unLz4(input: ByteReader): Chunks {
  while (!(await input.isAtEnd())) {
    const header = await input.take(HEADER_BYTES);
    const [method, limit] = [header[8] & 0xf0, 1024 << (header[8] & 15)];
    const [packed, length, checksum] = [9, 13, 17].map((at) =>
      viewOf(header).getUint32(at, true),
    );
    if (
      !hasMagic(header, LZ4_MAGIC) ||
      (method !== STORED && method !== COMPRESSED) ||
      length > limit ||
      packed > length
    )
      throw damaged("lz4");
    // An empty block ends a stream, and another may follow.
    if (length === 0) continue;
    const body = await input.take(packed);
    const block = method === STORED ? body : expand(body, length);
    if ((xxHash32(block, CHECKSUM.seed) & CHECKSUM.mask) !== checksum)
      throw damaged("lz4");
    yield block;
  }
}

/** A block is runs of literal bytes, each followed by a copy of earlier output. */
function expand(body: Uint8Array, length: number): Uint8Array {
  const block = new Uint8Array(length);
  let [from, to] = [0, 0];
  const lengthFrom = (nibble: number): number => {
    let total = nibble;
    if (nibble === 15)
      do total += body[from] ?? 0;
      while (body[from++] === 255);
    return total;
  };
  while (from < body.length) {
    const token = body[from++];
    const literalsEnd = to + lengthFrom(token >> 4);
    if (literalsEnd > length) throw damaged("lz4");
    while (to < literalsEnd) block[to++] = body[from++];
    if (from >= body.length) break;
    const back = body[from++] | (body[from++] << 8);
    const copyEnd = to + lengthFrom(token & 15) + 4;
    if (back === 0 || back > to || copyEnd > length) throw damaged("lz4");
    for (; to < copyEnd; to++) block[to] = block[to - back];
  }
  return block;
}
