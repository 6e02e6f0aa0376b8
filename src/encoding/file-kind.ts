const HEAD_BYTES = 4096;

/** One character for each of the first bytes. */
const headOf = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));

/** The two kinds of file that are not text and that Spark's RDD API reads. */
export function binaryKind(bytes: Uint8Array): "gzip" | "sequence" | undefined {
  const head = headOf(bytes);
  if (head.startsWith("\x1f\x8b")) return "gzip";
  return head.startsWith("SEQ\x06") ? "sequence" : undefined;
}

const AS_CSV = "Save it as CSV";
const AS_TEXT = "Save it as plain text";
const UNPACK = "Unpack it first";

/* eslint-disable no-control-regex -- These are the formats' magic numbers. */
const FORMATS: [start: RegExp, what: string, advice?: string][] = [
  [/^PK\x03\x04.*xl\//s, "an Excel workbook", AS_CSV],
  [/^PK\x03\x04.*opendocument\.spreadsheet/s, "a spreadsheet", AS_CSV],
  [/^PK\x03\x04.*word\//s, "a Word document", AS_TEXT],
  [
    /^PK\x03\x04.*\[Content_Types]/s,
    "an Office file",
    "Save it as CSV or text",
  ],
  [/^PK(\x03\x04|\x05\x06)/, "a zip archive", UNPACK],
  [/^\xd0\xcf\x11\xe0/, "an Excel or Word file", "Save it as CSV or text"],
  [/^%PDF-\d/, "a PDF", AS_TEXT],
  [/^PAR1\x15/, "a Parquet file", AS_CSV],
  [/^ORC.{0,16}\0/s, "an ORC file", AS_CSV],
  [/^Obj\x01/, "an Avro file", AS_CSV],
  [/^SQLite format 3\0/, "an SQLite database", AS_CSV],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a.*\0|RIFF....WEBP|II\*\0|MM\0\*)/s,
    "an image",
  ],
  [/^\0\0\0.ftyp(hei|avif)/s, "an image"],
  [
    /^(ID3[\x02-\x04]|RIFF....(WAVE|AVI )|OggS\0|\0\0\0.ftyp)/s,
    "sound or video",
  ],
  [/^\x1f\x8b/, "gzip", "Spark unpacks it only if its name ends in .gz"],
  [
    /^(BZh\d1AY|\x28\xb5\x2f\xfd|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|.{257}ustar[ \0].?\0?0)/s,
    "an archive",
    UNPACK,
  ],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, "UTF-32", "Save it as UTF-8"],
];
/* eslint-enable no-control-regex */

/** A file that cannot be read as text. The message says why, as a clause. */
export class TextError extends Error {}

/** Throws a TextError if the first bytes are those of a well-known format. */
export function refuseKnownFormats(bytes: Uint8Array): void {
  const head = headOf(bytes);
  const [, what, advice] = FORMATS.find(([start]) => start.test(head)) ?? [];
  if (!what) return;
  const why = `it seems to be ${what}, not text that Spark reads`;
  throw new TextError(advice ? `${why}. ${advice}` : why);
}
