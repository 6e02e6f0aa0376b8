import { BlockExpander } from "./block-expander";
import { hasMagic, viewOf, type ByteReader, type Chunks } from "./bytes";
import { damaged } from "./log-error";

export const SNAPPY_MAGIC = "\x82SNAPPY\0";
const HEADER_BYTES = 16;
/** A thousand times Spark's default. */
const LARGEST_BLOCK = 2 ** 25;

/** snappy-java's stream: a header, which may come again, and blocks that each follow their size. */
export async function* unSnappy(input: ByteReader): Chunks {
  while (!(await input.isAtEnd())) {
    if (hasMagic(await input.peek(4), SNAPPY_MAGIC.slice(0, 4))) {
      await input.take(HEADER_BYTES);
      continue;
    }
    const size = viewOf(await input.take(4)).getUint32(0);
    if (size > LARGEST_BLOCK) throw damaged("snappy");
    yield expand(await input.take(size));
  }
}

function expand(packed: Uint8Array): Uint8Array {
  // Its length comes first, seven bits to a byte.
  const start = packed.findIndex((byte) => byte < 128) + 1;
  const length = packed
    .subarray(0, start)
    .reduceRight((sum, byte) => sum * 128 + (byte & 127), 0);
  if (length > LARGEST_BLOCK) throw damaged("snappy");
  const block = new BlockExpander("snappy", packed.subarray(start), length);
  while (block.hasMore) {
    const tag = block.number();
    const [kind, rest] = [tag & 3, tag >> 2];
    if (kind === 0)
      block.literals(1 + (rest < 60 ? rest : block.number(rest - 59)));
    else if (kind === 1)
      block.copy(4 + (rest & 7), 256 * (rest >> 3) + block.number());
    else block.copy(1 + rest, block.number(kind === 2 ? 2 : 4));
  }
  return block.finish();
}
