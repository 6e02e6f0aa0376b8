import { Gunzip } from "fflate";
import {
  decode,
  decodeChecked,
  RAW,
  tidy,
  type Reading,
} from "../encoding/encodings";
import { binaryKind, TextError } from "../encoding/file-kind";
import { MAX_FILE_BYTES, type InputFile } from "./input-files";

const PREVIEW_BYTES = 4000;
const PREVIEW_LINES = 20;
/** Small enough that one step of unpacking cannot run far past a limit. */
const STEP = 16 * 1024;

/**
 * A file from its name and bytes, in the encoding that is given or else detected.
 * Throws a TextError for one that is not text, or that is too large.
 */
export async function importFile(
  original: Blob,
  path: string,
  chosen?: string,
): Promise<InputFile> {
  if (original.size > MAX_FILE_BYTES)
    throw new TextError(
      "it is larger than 100 MB. The command line reads larger files",
    );
  const name = path.normalize();
  const packed = await bytesOf(original);
  // A copy, since a File stops being readable once it changes on the disk.
  const content = new Blob([packed]);
  if (binaryKind(packed) === "sequence") return { name, content };
  const bytes = name.endsWith(".gz")
    ? await bytesOf(unpack(packed, MAX_FILE_BYTES))
    : packed;
  if (bytes.length > MAX_FILE_BYTES)
    throw new TextError("it unpacks to more than 100 MB");
  const reading: Reading = chosen
    ? { encoding: chosen, basis: "choice" }
    : (await import("../encoding/detect")).detect(bytes);
  const isDamaged =
    reading.basis !== "valid" &&
    decodeChecked(bytes, reading.encoding).isDamaged;
  return { name, content, reading: { ...reading, isDamaged } };
}

const bytesOf = async (blob: Blob): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(await blob.arrayBuffer());

/** Stops once it has more than `wanted` bytes. */
function unpack(packed: Uint8Array, wanted: number): Blob {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  const gunzip = new Gunzip((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length && length <= wanted; at += STEP)
      gunzip.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  } catch {
    throw new TextError("it is cut off, or is not the gzip that its name says");
  }
  return new Blob(chunks);
}

/** A program's code, with the line ends that the editor uses. */
export async function sourceOf({
  content,
  reading,
}: InputFile): Promise<string> {
  return tidy(decode(await bytesOf(content), reading!.encoding));
}

export interface Preview {
  text: string;
  isCut: boolean;
}

/** The first lines of some text, from its first bytes or all of them. */
export function firstLines(bytes: Uint8Array, encoding: string): Preview {
  // Streaming holds back a character that the cut has split.
  const start = new TextDecoder(encoding).decode(
    bytes.slice(0, PREVIEW_BYTES),
    {
      stream: true,
    },
  );
  const lines = tidy(start).replace(/\n$/, "").split("\n");
  return {
    text: lines.slice(0, PREVIEW_LINES).join("\n"),
    isCut: lines.length > PREVIEW_LINES || bytes.length > PREVIEW_BYTES,
  };
}

export async function previewOfFile({
  name,
  content,
  reading,
}: InputFile): Promise<Preview> {
  const { encoding } = reading!;
  const text = name.endsWith(".gz")
    ? unpack(await bytesOf(content.slice(0, 4 * STEP)), PREVIEW_BYTES)
    : content;
  const bytes = await bytesOf(text.slice(0, PREVIEW_BYTES + 1));
  return firstLines(bytes, encoding === RAW ? "utf-8" : encoding);
}
