import {
  decode,
  decodeChecked,
  decodeValidUtf8,
  RAW,
  tidy,
} from "../encoding/encodings";
import { codecOf } from "../engine/files/compression";
import type { FileSystem, TextFile } from "../engine/files/file-system";
import { NamedFiles } from "../engine/files/named-files";
import { checkLimit, LIMITS } from "../engine/limits";

/** All that is read of a file to find its encoding, so that a huge one is not read twice. */
const HEAD_BYTES = 1024 * 1024;

/** Bytes to judge a file by: all of it, its start, or later lines that proved not to be UTF-8. */
export interface Excerpt {
  bytes(): Uint8Array;
  part: "whole" | "start" | "later";
}

export interface Encodings {
  of(path: string, excerpt: Excerpt): string;
  /** Some bytes meant nothing in the file's encoding, and were replaced. */
  onDamaged?(path: string, encoding: string): void;
  /** A file that was read whole lost a mark or CRs, which Spark would have kept. */
  onTidied?(path: string): void;
}

/**
 * Files as people save them. UTF-8 is cut by its own bytes, exactly as Spark cuts it. Any other
 * encoding, which Spark would garble, is read as its clean twin: UTF-8 with LF and no mark.
 */
export class TextFiles extends NamedFiles {
  private readonly opened = new Map<string, TextFile | undefined>();
  /** Only one twin is held, since a task reads one file at a time. */
  private latest?: { path: string; bytes: Uint8Array };

  constructor(
    behind: FileSystem,
    private readonly encodings: Encodings,
  ) {
    super(behind);
  }

  override asText(path: string): TextFile | undefined {
    if (!this.opened.has(path)) this.opened.set(path, this.open(path));
    return this.opened.get(path);
  }

  private open(path: string): TextFile | undefined {
    const { size } = this.stat(path)!;
    if (size === 0) return undefined;
    const read = (start: number, end: number) => this.read(path, start, end);
    if (codecOf(path))
      return {
        size,
        read,
        decode: (bytes, isWhole) =>
          this.decodeBy(path, { bytes: () => bytes, part: "whole" }, isWhole),
      };

    const encoding = this.encodings.of(path, {
      bytes: () => read(0, HEAD_BYTES),
      part: size > HEAD_BYTES ? "start" : "whole",
    });
    if (encoding === RAW) return undefined;
    if (encoding !== "utf-8")
      return {
        size: this.twinOf(path, encoding).length,
        read: (start, end) => this.twinOf(path, encoding).subarray(start, end),
        decode: (bytes) => decode(bytes, "utf-8"),
      };
    return {
      size,
      read,
      decode: (bytes, isWhole) => {
        const text = decodeValidUtf8(bytes);
        if (text !== undefined) return isWhole ? this.tidied(path, text) : text;
        const excerpt = { bytes: () => bytes, part: "later" } as const;
        return this.decodeBy(path, excerpt, isWhole);
      },
    };
  }

  private decodeBy(path: string, excerpt: Excerpt, isWhole: boolean): string {
    const encoding = this.encodings.of(path, excerpt);
    if (encoding === RAW) return decode(excerpt.bytes(), RAW);
    const text = this.checked(path, excerpt.bytes(), encoding);
    return isWhole ? this.tidied(path, text) : text;
  }

  private checked(path: string, bytes: Uint8Array, encoding: string): string {
    if (encoding !== "utf-8") checkConvertible(bytes.length);
    const { text, isDamaged } = decodeChecked(bytes, encoding);
    if (isDamaged) this.encodings.onDamaged?.(path, encoding);
    return text;
  }

  private tidied(path: string, text: string): string {
    const clean = tidy(text);
    if (clean !== text) this.encodings.onTidied?.(path);
    return clean;
  }

  private twinOf(path: string, encoding: string): Uint8Array {
    if (this.latest?.path !== path) {
      const { size } = this.stat(path)!;
      checkConvertible(size);
      const text = this.checked(path, this.read(path, 0, size), encoding);
      this.latest = { path, bytes: new TextEncoder().encode(tidy(text)) };
    }
    return this.latest.bytes;
  }
}

function checkConvertible(size: number): void {
  checkLimit(size, LIMITS.convertedBytes, "bytes in a file that is not UTF-8");
}
