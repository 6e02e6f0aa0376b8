import { FlateErrorCode, Gunzip, Inflate, type FlateError } from "fflate";
import { crc32 } from "../../trace/crc32";
import { concat, viewOf, type ByteReader, type Chunks } from "./bytes";
import { CutOff, damaged } from "./log-error";

export const GZIP_MAGIC = "\x1f\x8b";
/** A step can grow a thousandfold. */
const STEP_BYTES = 32 * 1024;
const TRAILER_BYTES = 8;

/** fflate checks no checksum, so the last member's is checked here. */
export async function* unGzip(input: ByteReader): Chunks {
  let [crc, length] = [0, 0];
  let trailer: Uint8Array = new Uint8Array(TRAILER_BYTES);
  async function* watched(): Chunks {
    for await (const chunk of input.rest()) {
      const end = chunk.subarray(-TRAILER_BYTES);
      trailer = concat([trailer, end]).subarray(-TRAILER_BYTES);
      yield chunk;
    }
  }
  yield* inflated(watched(), "gzip", (emit) => {
    const gunzip = new Gunzip((chunk) => {
      [crc, length] = [crc32(chunk, crc), length + chunk.length];
      emit(chunk);
    });
    gunzip.onmember = () => ([crc, length] = [0, 0]);
    return gunzip;
  });
  // With another length, these bytes are not the trailer.
  if (viewOf(trailer).getUint32(4, true) !== length >>> 0) throw new CutOff();
  if (viewOf(trailer).getUint32(0, true) !== crc) throw damaged("gzip");
}

export function inflate(chunks: Chunks): Chunks {
  return inflated(chunks, "zip", (emit) => new Inflate(emit));
}

async function* inflated(
  chunks: Chunks,
  format: string,
  start: (emit: (chunk: Uint8Array) => void) => Gunzip | Inflate,
): Chunks {
  const output: Uint8Array[] = [];
  const inflater = start((chunk) => output.push(chunk));
  function* push(bytes: Uint8Array, isLast: boolean) {
    try {
      inflater.push(bytes, isLast);
    } catch (error) {
      const { code } = error as FlateError;
      throw isLast || code === FlateErrorCode.UnexpectedEOF
        ? new CutOff()
        : damaged(format);
    }
    yield* output.splice(0);
  }
  for await (const chunk of chunks)
    for (let at = 0; at < chunk.length; at += STEP_BYTES)
      yield* push(chunk.subarray(at, at + STEP_BYTES), false);
  yield* push(new Uint8Array(), true);
}
