import { unsupported } from "../../../engine/errors";
import { arrayOf, type Source } from "../values/collection";
import { itself } from "../values/functions";
import { Byte } from "../values/numbers";
import { declareClass, declareMembers, declareObject } from "./catalog";

// Text as bytes.

const isUtf8 = (charset: string): boolean => /^utf-?8$/i.test(charset);
const refused = (charset: string): Error =>
  unsupported(`The charset ${charset} is not supported.`);

function encode(text: string, charset = "UTF-8"): Source {
  if (!isUtf8(charset)) throw refused(charset);
  return arrayOf(
    Array.from(
      new TextEncoder().encode(text.valueOf()),
      (byte) => new Byte((byte << 24) >> 24),
    ),
  );
}

export function decode(bytes: Uint8Array, charset = "UTF-8"): string {
  if (isUtf8(charset))
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  if (!/^(iso-8859-1|latin1)$/i.test(charset)) throw refused(charset);
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

const CHARSET = { in: "java.nio.charset" };
declareClass("Charset", CHARSET);
declareObject("Charset", { "forName(name: String): Charset": itself });
declareObject(
  "StandardCharsets",
  {
    "UTF_8: Charset": () => "UTF-8",
    "ISO_8859_1: Charset": () => "ISO-8859-1",
  },
  CHARSET,
);

declareMembers<string>("String", { "getBytes(): Array[Byte]": encode });
for (const type of ["String", "Charset"]) {
  declareMembers<string>("String", {
    [`getBytes(charset: ${type}): Array[Byte]`]: encode,
  });
  declareObject("String", {
    [`new(bytes: Array[Byte], charset: ${type} = UTF_8): String`]: (
      bytes: Byte[],
      charset?: string,
    ) =>
      decode(
        Uint8Array.from(bytes, ({ value }) => value),
        charset,
      ),
  });
}
