import { BlockExpander } from "./block-expander";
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

function expand(body: Uint8Array, length: number): Uint8Array {
  const block = new BlockExpander("lz4", body, length);
  const countFrom = (nibble: number): number => {
    let count = nibble;
    for (let more = nibble === 15 ? 255 : 0; more === 255; count += more)
      more = block.number();
    return count;
  };
  while (block.hasMore) {
    const token = block.number();
    block.literals(countFrom(token >> 4));
    if (!block.hasMore) break;
    const back = block.number(2);
    block.copy(4 + countFrom(token & 15), back);
  }
  return block.finish();
}
