import { crc32 } from "../../trace/crc32";
import { chunksOf, hasMagic, viewOf, type Chunks, type Source } from "./bytes";
import { inflate } from "./deflate";
import { CutOff, damaged, LogError } from "./log-error";

/** A file that can only be read from its start. */
export interface Entry {
  path: string;
  /** As it is kept, so compressed if it is in a zip. */
  size: number;
  /** `onRead` is told of each stretch of those bytes. */
  open(onRead?: (bytes: number) => void): Chunks;
}

const [STORED, DEFLATED] = [0, 8];
/** A field with this value is in the zip64 records instead. */
const TOO_LARGE = 0xffffffff;
const END = { magic: "PK\x05\x06", bytes: 22, longestComment: 0xffff };
const LOCATOR = { magic: "PK\x06\x07", bytes: 20 };

export const isZip = (head: Uint8Array): boolean =>
  hasMagic(head, "PK\x03\x04") || hasMagic(head, END.magic);

export function entryOf(source: Source, start = 0, end = source.size): Entry {
  return {
    path: source.path,
    size: end - start,
    async *open(onRead) {
      for await (const chunk of chunksOf(source, start, end)) {
        onRead?.(chunk.length);
        yield chunk;
      }
    },
  };
}

/**
 * The files of a zip, from the directory at its end. The history server adds a rolling log's
 * files in any order, so they cannot be read as they come.
 */
export async function zipEntries(zip: Source): Promise<Entry[]> {
  try {
    const directory = await directoryOf(zip);
    const entries: Entry[] = [];
    for (let at = 0; hasMagic(directory, "PK\x01\x02", at);) {
      const view = viewOf(directory.subarray(at));
      entries.push(listedEntry(zip, directory.subarray(at)));
      at += [28, 30, 32].reduce((sum, i) => sum + view.getUint16(i, true), 46);
    }
    if (entries.length === 0 && directory.length > 0) throw damaged("zip");
    return entries.filter(({ path }) => !path.endsWith("/"));
  } catch (error) {
    throw error instanceof RangeError ? damaged("zip") : error;
  }
}

async function bytesAt(zip: Source, start: number, length: number) {
  if (start + length > zip.size) throw damaged("zip");
  return zip.read(start, start + length);
}

const longAt = (view: DataView, at: number) =>
  Number(view.getBigUint64(at, true));

async function directoryOf(zip: Source): Promise<Uint8Array> {
  const most = LOCATOR.bytes + END.bytes + END.longestComment;
  const tail = await zip.read(Math.max(0, zip.size - most), zip.size);
  let at = tail.length - END.bytes;
  while (at >= 0 && !hasMagic(tail, END.magic, at)) at--;
  if (at < 0)
    throw new LogError("it is a zip that is cut off. Download it again");
  const view = viewOf(tail);
  if (!hasMagic(tail, LOCATOR.magic, at - LOCATOR.bytes))
    return bytesAt(
      zip,
      view.getUint32(at + 16, true),
      view.getUint32(at + 12, true),
    );
  const end = viewOf(await bytesAt(zip, longAt(view, at - 12), 56));
  return bytesAt(zip, longAt(end, 48), longAt(end, 40));
}

function listedEntry(zip: Source, record: Uint8Array): Entry {
  const view = viewOf(record);
  const short = (at: number) => view.getUint16(at, true);
  const nameEnd = 46 + short(28);
  const path = new TextDecoder().decode(record.subarray(46, nameEnd));
  let extra = nameEnd;
  while (extra < nameEnd + short(30) && short(extra) !== 1)
    extra += 4 + short(extra + 2);
  let long = 0;
  const [, size, offset] = [24, 20, 42]
    .map((at) => view.getUint32(at, true))
    .map((n) => (n === TOO_LARGE ? longAt(view, extra + 4 + 8 * long++) : n));
  const [isEncrypted, method] = [short(8) & 1, short(10)];
  const checksum = view.getUint32(16, true);

  return {
    path: path.replaceAll("\\", "/"),
    size,
    async *open(onRead) {
      if (isEncrypted || (method !== STORED && method !== DEFLATED))
        throw new LogError(
          `it is a zip ${isEncrypted ? "with a password" : "that is not compressed with deflate"}. Unpack it first`,
        );
      const local = viewOf(await bytesAt(zip, offset, 30));
      const start =
        offset + 30 + local.getUint16(26, true) + local.getUint16(28, true);
      if (start + size > zip.size) throw damaged("zip");
      const kept = entryOf(zip, start, start + size).open(onRead);
      let crc = 0;
      try {
        for await (const chunk of method === STORED ? kept : inflate(kept)) {
          crc = crc32(chunk, crc);
          yield chunk;
        }
      } catch (error) {
        throw error instanceof CutOff ? damaged("zip") : error;
      }
      if (crc !== checksum) throw damaged("zip");
    },
  };
}
