import { Gunzip, Unzlib } from "fflate";
import { EngineError, unsupported } from "../errors";
import { checkLimit, LIMITS } from "../limits";
import { textFileAt, type FileSystem, type TextFile } from "./file-system";

const INFLATERS = { gz: Gunzip, deflate: Unzlib };
/** Small enough that what one step inflates to is well under the limit. */
const STEP = 16 * 1024;

/** As in Hadoop, the name alone decides. */
export function codecOf(path: string): keyof typeof INFLATERS | undefined {
  const ending = /\.(gz|deflate|bz2|lz4|snappy|zst)$/.exec(path)?.[1];
  if (ending === undefined || ending === "gz" || ending === "deflate")
    return ending;
  throw unsupported(
    `Reading a .${ending} file is not supported: ${path}`,
    "Decompress it, or compress it with gzip.",
  );
}

/** A file's bytes, decompressed if its name says so. */
export function readWhole(files: FileSystem, path: string): Uint8Array {
  const { size } = files.stat(path)!;
  return unpack(path, { size, read: (from, to) => files.read(path, from, to) });
}

/** All of a text file: as one value if `isWhole`, and otherwise to be cut into lines. */
export function readText(
  files: FileSystem,
  path: string,
  isWhole: boolean,
): string {
  const file = textFileAt(files, path);
  return file.decode(unpack(path, file), isWhole);
}

function unpack(
  path: string,
  { size, read }: Omit<TextFile, "decode">,
): Uint8Array {
  checkLimit(size, LIMITS.fileBytes, "bytes in a file that is read whole");
  const bytes = read(0, size);
  const codec = codecOf(path);
  if (!codec) return bytes;

  const chunks: Uint8Array[] = [];
  let length = 0;
  const inflater = new INFLATERS[codec]((chunk) => {
    checkLimit(
      (length += chunk.length),
      LIMITS.fileBytes,
      "bytes in a decompressed file",
    );
    chunks.push(chunk);
  });
  try {
    for (let start = 0; start < size; start += STEP)
      inflater.push(bytes.subarray(start, start + STEP), start + STEP >= size);
  } catch (error) {
    if (error instanceof EngineError) throw error;
    const advice = `${path} is cut off, or is not what its name says.`;
    throw /EOF/.test(String(error))
      ? new EngineError("EOFException", "Unexpected end of input stream", {
          advice,
        })
      : new EngineError(
          "IOException",
          codec === "gz" ? "not a gzip file" : "incorrect header check",
          { advice },
        );
  }
  return joinBytes(chunks);
}

export function joinBytes(chunks: Uint8Array[]): Uint8Array {
  const all = new Uint8Array(
    chunks.reduce((sum, { length }) => sum + length, 0),
  );
  let filled = 0;
  for (const chunk of chunks) {
    all.set(chunk, filled);
    filled += chunk.length;
  }
  return all;
}
