import { Decompress } from "fzstd";
import {
  concat,
  hasMagic,
  viewOf,
  type ByteReader,
  type Chunks,
} from "./bytes";
import { damaged, LogError } from "./log-error";

const ZSTD_MAGIC = "\x28\xb5\x2f\xfd";
/** As much as the `zstd` command allows unasked. */
const LARGEST_WINDOW = 2 ** 27;
const LARGEST_BLOCK = 2 ** 17;
const REPEATED_BYTE = 1;
/** fzstd starts on a frame only once it has this many bytes, or the last of them. */
const LONGEST_HEADER = 18;

/**
 * Spark ends a frame each time that it flushes, so a log is thousands of them. They are taken
 * apart here, so that a cut loses only its own block, and no header can ask for gigabytes.
 */
export async function* unZstd(input: ByteReader): Chunks {
  while (!(await input.isAtEnd())) {
    const magic = await input.take(4);
    if (hasMagic(magic, ZSTD_MAGIC)) yield* frame(input, magic);
    else if (isSkippable(magic))
      await input.take(viewOf(await input.take(4)).getUint32(0, true));
    else throw damaged("zstd");
  }
}

export const isZstd = (head: Uint8Array): boolean =>
  hasMagic(head, ZSTD_MAGIC) || isSkippable(head);

const isSkippable = (magic: Uint8Array): boolean =>
  magic[0] >> 4 === 5 && hasMagic(magic, "\x2a\x4d\x18", 1);

async function* frame(input: ByteReader, magic: Uint8Array): Chunks {
  const descriptor = await input.take(1);
  const [flags] = descriptor;
  const isOneSegment = (flags & 0x20) !== 0;
  const sizeBytes = [Number(isOneSegment), 2, 4, 8][flags >> 6];
  const dictionaryBytes = [0, 1, 2, 4][flags & 3];
  const fields = await input.take(
    Number(!isOneSegment) + dictionaryBytes + sizeBytes,
  );
  const window = isOneSegment
    ? littleEndian(fields.subarray(dictionaryBytes))
    : 2 ** (10 + (fields[0] >> 3));
  if (window > LARGEST_WINDOW)
    throw new LogError(
      "its zstd data is damaged, or needs a window of over 128 MB",
    );

  const blocks: Uint8Array[] = [];
  const decoder = new Decompress((block) => blocks.push(block));
  let waiting = [magic, descriptor, fields];
  for (let isLast = false; !isLast;) {
    const header = await input.take(3);
    const bits = littleEndian(header);
    if (bits >> 3 > LARGEST_BLOCK) throw damaged("zstd");
    isLast = (bits & 1) === 1;
    const size = ((bits >> 1) & 3) === REPEATED_BYTE ? 1 : bits >> 3;
    const bytes = concat([...waiting, header, await input.take(size)]);
    waiting = !isLast && bytes.length < LONGEST_HEADER ? [bytes] : [];
    try {
      if (waiting.length === 0) decoder.push(bytes, isLast);
    } catch {
      throw damaged("zstd");
    }
    yield* blocks.splice(0);
  }
  const hasChecksum = (flags & 4) !== 0;
  if (hasChecksum) await input.take(4);
}

const littleEndian = (bytes: Uint8Array): number =>
  bytes.reduceRight((value, byte) => value * 256 + byte, 0);
