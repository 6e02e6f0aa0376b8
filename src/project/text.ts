/** A file that cannot be read as text. The message says why, as a clause. */
export class TextError extends Error {}

/** What a file's first bytes declare; UTF-8 when they declare nothing. */
export function declaredEncoding(
  bytes: Uint8Array,
): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
}

/** A file's text. Any encoding that would have to be guessed is refused. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = declaredEncoding(bytes);
  if (encoding === "utf-8" && bytes.includes(0))
    throw new TextError("it is not a text file");
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new TextError("it is not UTF-8; save it as UTF-8 and try again");
  }
}
