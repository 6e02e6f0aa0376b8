import { decode } from "./encodings";

const tables = new Map<string, Map<string, number[]>>();

/** JavaScript encodes only to UTF-8, so a decoder is run over every one and two bytes. */
function tableOf(encoding: string): Map<string, number[]> {
  if (tables.has(encoding)) return tables.get(encoding)!;
  const codes = Array.from({ length: 0x80 }, (_, low) => [0x80 + low]);
  if (!encoding.startsWith("windows"))
    for (let lead = 0x81; lead < 0xff; lead++)
      for (let trail = 0x40; trail < 0xff; trail++) codes.push([lead, trail]);
  const texts = decode(
    Uint8Array.from(codes.flatMap((code) => [...code, 10])),
    encoding,
  ).split("\n");
  const table = new Map(
    texts.map((text, i) => [text, codes[i]] as const).reverse(),
  );
  tables.set(encoding, table);
  return table;
}

/** The bytes that an editor would save, with no byte-order mark unless the text has one. */
export function savedAs(text: string, encoding: string): Buffer<ArrayBuffer> {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  return Buffer.from(
    [...text].flatMap((character) => {
      if (character < "\x80") return character.charCodeAt(0);
      const code = tableOf(encoding).get(character);
      if (!code) throw new Error(`${encoding} has no ${character}`);
      return code;
    }),
  );
}
