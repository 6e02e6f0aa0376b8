import { isTraceFile } from "../../trace/trace-file";
import { ByteReader, hasMagic, type Chunks } from "./bytes";
import { GZIP_MAGIC, unGzip } from "./deflate";
import { LZ4_MAGIC, unLz4 } from "./lz4";
import { isLzf, unLzf } from "./lzf";
import { SNAPPY_MAGIC, unSnappy } from "./snappy";
import { isZstd, unZstd } from "./zstd";

/** A file without its compression. Its bytes say what it is, since names get changed. */
export interface Contents {
  kind: "log" | "trace" | "other";
  /** Goes on from "it seems to be". */
  description: string;
  chunks: Chunks;
}

const HEAD_BYTES = 16 * 1024;
/** Someone may gzip a log that Spark had compressed. */
const MOST_LAYERS = 3;

const startsWith = (magic: string) => (head: Uint8Array) =>
  hasMagic(head, magic);

const CODECS = [
  { name: "gzip", matches: startsWith(GZIP_MAGIC), expand: unGzip },
  { name: "zstd", matches: isZstd, expand: unZstd },
  { name: "lz4", matches: startsWith(LZ4_MAGIC), expand: unLz4 },
  { name: "snappy", matches: startsWith(SNAPPY_MAGIC), expand: unSnappy },
  { name: "lzf", matches: isLzf, expand: unLzf },
];

export async function contentsOf(chunks: Chunks): Promise<Contents> {
  let input = new ByteReader(chunks);
  let packing = "";
  for (let layer = 0; layer < MOST_LAYERS; layer++) {
    const head = await input.peek(LZ4_MAGIC.length);
    const codec = CODECS.find(({ matches }) => matches(head));
    if (!codec) break;
    input = new ByteReader(codec.expand(input));
    packing = codec.name;
  }
  const head = await input.peek(HEAD_BYTES);
  const text = new TextDecoder().decode(head);
  const description = describe(head, text);
  return {
    kind: isTraceFile(text) ? "trace" : isLog(text) ? "log" : "other",
    description: !packing
      ? description
      : head.length === 0
        ? `${packing} data that stops before its first whole block`
        : `${packing} data that holds ${description}`,
    chunks: input.rest(),
  };
}

const SPARK_EVENT = /"Event"\s*:\s*"(SparkListener|org\.apache\.spark\.)/;
const isLog = (text: string) =>
  /^\s*\{[ \t]*"/.test(text) && SPARK_EVENT.test(text);

const SIGNATURES: [magic: string, description: string, at?: number][] = [
  ["\x04\x22\x4d\x18", "the output of the lz4 command. Decompress it first"],
  ["BZh", "bzip2 data. Decompress it first"],
  ["\xfd7zXZ", "xz data. Decompress it first"],
  ["7z\xbc\xaf", "a 7z archive. Unpack it first"],
  ["ustar", "a tar archive. Unpack it first", 257],
  ["PK\x03\x04", "a zip. Unpack it first"],
  ["PAR1", "a Parquet file"],
  ["ORC", "an ORC file"],
  ["Obj\x01", "an Avro file"],
  ["SEQ\x06", "a Hadoop sequence file"],
  ["crc\0", "one of Hadoop's checksum files"],
  ["%PDF", "a PDF document"],
  ["\x89PNG", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
  ["GIF8", "a GIF image"],
  ["\xff\xfe", "UTF-16 text, and Spark writes UTF-8"],
  ["\xfe\xff", "UTF-16 text, and Spark writes UTF-8"],
];

const TEXTS: [pattern: RegExp, description: string][] = [
  [/^\s*$/, "an empty file"],
  [/\0/, "binary data"],
  [
    /^[\d/:. ,T-]{17,}(INFO|WARN|ERROR|DEBUG) |^\{"ts":.*"level":/m,
    "the messages of a driver or an executor. Set spark.eventLog.enabled to get an event log",
  ],
  [/^\s*<(!doctype html|html)/i, "a web page"],
  [/^\s*</, "XML"],
  [
    new RegExp(`^\\s*[[{][^]*${SPARK_EVENT.source}`),
    "Spark's events laid out as other JSON. A log has one event on each line",
  ],
  [/^\s*\{\s*"version": ?\d+,\s*"jobs"/, "a Shuffleboard report"],
  [/^\s*\{.*\}\s*\n\s*\{/, "lines of JSON that are not Spark's events"],
  [/^\s*(\{\s*["}]|\[\s*[[{"\d\]])/, "JSON"],
  [/\bsc\.\w+\(|\bSpark(Context|Session)\b/, "a program's source code"],
  [/^(.[^,;\t\r\n]*[,;\t].*\r?\n){2}/, "a table, such as CSV"],
];

function describe(head: Uint8Array, text: string): string {
  if (isTraceFile(text)) return "a Shuffleboard trace file";
  const start = text.slice(0, 2000);
  return (
    SIGNATURES.find(([magic, , at]) => hasMagic(head, magic, at))?.[1] ??
    TEXTS.find(([pattern]) => pattern.test(start))?.[1] ??
    "plain text"
  );
}
