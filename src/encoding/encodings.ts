/** Not an encoding but a way to read: byte for byte as UTF-8, with nothing tidied, as Spark does. */
export const RAW = "raw";

/** Those that the page offers, by the names that `TextDecoder` knows. */
export const ENCODING_NAMES: Record<string, string> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  gb18030: "GBK/GB18030",
  shift_jis: "Shift-JIS",
  "windows-1252": "Windows-1252",
  big5: "Big5",
  "euc-jp": "EUC-JP",
  "euc-kr": "EUC-KR",
  "windows-1250": "Windows-1250",
  "windows-1251": "Windows-1251",
  [RAW]: "Raw, as Spark",
};

/** What Windows, Python and iconv call them. */
const ALIASES = new Map([
  ["utf8sig", "utf-8"],
  ["utf16", "utf-16le"],
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
  ["cp932", "shift_jis"],
  ["shiftjis", "shift_jis"],
  ["cp936", "gb18030"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
  ["latin1", "windows-1252"],
  [RAW, RAW],
]);

/** How a file's bytes are taken as text. */
export interface Reading {
  encoding: string;
  /** A byte-order mark, bytes that are valid UTF-8, the likeliest encoding, or the user's word. */
  basis: "mark" | "valid" | "guess" | "choice";
}

export const nameOf = (encoding: string): string =>
  ENCODING_NAMES[encoding] ?? encoding;

/** The encoding that a user's spelling means, if there is one. */
export function encodingCalled(label: string): string | undefined {
  const alias = ALIASES.get(label.toLowerCase().replace(/[-_]/g, ""));
  try {
    const encoding = alias ?? new TextDecoder(label).encoding;
    return encoding === "gbk" ? "gb18030" : encoding;
  } catch {
    return undefined;
  }
}

/** A byte-order mark is kept. Bytes that mean nothing in the encoding become U+FFFD. */
export function decode(bytes: Uint8Array, encoding: string): string {
  if (encoding === "utf-8" || encoding === RAW)
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  // Unless it streams, Node reads Windows-1252 as Latin-1, and loses € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Undefined unless the bytes are UTF-8. If they are cut from a longer file, a character may be too. */
export function decodeValidUtf8(
  bytes: Uint8Array,
  isCut = false,
): string | undefined {
  try {
    const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    return decoder.decode(bytes, { stream: isCut });
  } catch {
    return undefined;
  }
}

/** The text, and whether some bytes had to be replaced to get it. */
export function decodeChecked(
  bytes: Uint8Array,
  encoding: string,
): { text: string; isDamaged: boolean } {
  const isUtf8 = encoding === "utf-8" || encoding === RAW;
  const valid = isUtf8 ? decodeValidUtf8(bytes) : undefined;
  const text = valid ?? decode(bytes, encoding);
  return { text, isDamaged: valid === undefined && text.includes("\ufffd") };
}

/** Without a byte-order mark, and with LF for every line end. */
export function tidy(text: string): string {
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}
