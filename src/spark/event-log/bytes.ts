import { CutOff } from "./log-error";

/** A file of any size, wherever it is kept. */
export interface Source {
  /** With `/` between folders. */
  path: string;
  size: number;
  read(start: number, end: number): Promise<Uint8Array>;
}

export type Chunks = AsyncIterable<Uint8Array>;

const CHUNK_BYTES = 256 * 1024;

export function blobSource(path: string, blob: Blob): Source {
  return {
    path,
    size: blob.size,
    read: async (start, end) =>
      new Uint8Array(await blob.slice(start, end).arrayBuffer()),
  };
}

export async function* chunksOf(
  source: Source,
  start = 0,
  end = source.size,
): Chunks {
  for (let at = start; at < end; at += CHUNK_BYTES)
    yield await source.read(at, Math.min(at + CHUNK_BYTES, end));
}

export function concat(chunks: Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const all = new Uint8Array(chunks.reduce((sum, c) => sum + c.length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    all.set(chunk, filled);
    filled += chunk.length;
  }
  return all;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** `magic` has a character for each byte. */
export function hasMagic(bytes: Uint8Array, magic: string, at = 0): boolean {
  return [...magic].every((c, index) => bytes[at + index] === c.charCodeAt(0));
}

/** Takes bytes from a stream by count, whatever its chunks are. */
export class ByteReader {
  private readonly chunks: AsyncIterator<Uint8Array>;
  private held: Uint8Array = new Uint8Array();
  /** Kept until the bytes before it have been taken. */
  private cut?: CutOff;

  constructor(chunks: Chunks) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** Fewer than `count` only at the end. */
  async peek(count: number): Promise<Uint8Array> {
    const parts = [this.held];
    for (let length = this.held.length; length < count;) {
      const chunk = await this.next();
      if (!chunk) break;
      parts.push(chunk);
      length += chunk.length;
    }
    this.held = concat(parts);
    return this.held.subarray(0, count);
  }

  async take(count: number): Promise<Uint8Array> {
    const bytes = await this.peek(count);
    if (bytes.length < count) throw new CutOff();
    this.held = this.held.subarray(count);
    return bytes;
  }

  async isAtEnd(): Promise<boolean> {
    return (await this.peek(1)).length === 0 && !this.cut;
  }

  async *rest(): Chunks {
    yield this.held;
    for (let chunk; (chunk = await this.next());) yield chunk;
    if (this.cut) throw this.cut;
  }

  private async next(): Promise<Uint8Array | undefined> {
    try {
      return (await this.chunks.next()).value;
    } catch (error) {
      if (!(error instanceof CutOff)) throw error;
      this.cut = error;
      return undefined;
    }
  }
}
