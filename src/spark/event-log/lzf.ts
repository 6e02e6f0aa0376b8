import { BlockExpander } from "./block-expander";
import { hasMagic, viewOf, type ByteReader, type Chunks } from "./bytes";
import { damaged } from "./log-error";

const [STORED, COMPRESSED] = ["ZV\0", "ZV\x01"];

export const isLzf = (head: Uint8Array): boolean =>
  hasMagic(head, STORED) || hasMagic(head, COMPRESSED);

/** Each block has a magic and its size and, if it is compressed, its length. */
export async function* unLzf(input: ByteReader): Chunks {
  const short = async () => viewOf(await input.take(2)).getUint16(0);
  while (!(await input.isAtEnd())) {
    const magic = await input.take(3);
    if (!isLzf(magic)) throw damaged("lzf");
    const size = await short();
    if (hasMagic(magic, STORED)) yield await input.take(size);
    else yield expand(await short(), await input.take(size));
  }
}

function expand(length: number, body: Uint8Array): Uint8Array {
  const block = new BlockExpander("lzf", body, length);
  while (block.hasMore) {
    const control = block.number();
    const [high, low] = [control >> 5, control & 31];
    if (high === 0) block.literals(low + 1);
    else
      block.copy(
        2 + high + (high === 7 ? block.number() : 0),
        1 + 256 * low + block.number(),
      );
  }
  return block.finish();
}
