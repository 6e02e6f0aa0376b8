import type { Dialect } from "../values/dialect";
import { DOUBLE_NAN_HIGH_BITS, floatHash as floatBits } from "../values/hash";

// Hadoop's encodings of single values, as sequence files hold them.

interface Writable {
  /** How many bytes the value at the start of `bytes` takes. */
  size(bytes: Uint8Array): number;
  write(value: unknown, dialect: Dialect): Uint8Array;
  read(bytes: Uint8Array, dialect: Dialect): unknown;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function filled(size: number, fill: (view: DataView) => void): Uint8Array {
  const bytes = new Uint8Array(size);
  fill(viewOf(bytes));
  return bytes;
}

export const intBytes = (value: number): Uint8Array =>
  filled(4, (view) => view.setInt32(0, value));

/** UTF-8 after its length, which takes one byte up to 127 and otherwise says how many follow. */
export function textBytes(text: string): Uint8Array {
  const body = new TextEncoder().encode(text);
  const digits = [...intBytes(body.length)].slice(
    Math.min(3, Math.clz32(body.length) >> 3),
  );
  const prefix =
    body.length <= 127 ? digits : [-112 - digits.length, ...digits];
  const bytes = new Uint8Array(prefix.length + body.length);
  bytes.set(prefix);
  bytes.set(body, prefix.length);
  return bytes;
}

/** Where the text's own bytes start and end. Both are infinite if its length is no length. */
function textSpan(bytes: Uint8Array): [start: number, end: number] {
  const [first] = bytes;
  if (first <= 127) return [1, 1 + first];
  const start = 145 - first;
  if (!(start >= 2 && start <= 5)) return [Infinity, Infinity];
  const digits = bytes.subarray(1, start);
  return [start, start + digits.reduce((sum, byte) => sum * 256 + byte, 0)];
}

export const WRITABLES = {
  Text: {
    size: (bytes) => textSpan(bytes)[1],
    write: (value) => textBytes(value as string),
    read: (bytes) =>
      new TextDecoder("utf-8", { ignoreBOM: true }).decode(
        bytes.subarray(...textSpan(bytes)),
      ),
  },
  IntWritable: {
    size: () => 4,
    write: (value) => intBytes(value as number),
    read: (bytes) => viewOf(bytes).getInt32(0),
  },
  LongWritable: {
    size: () => 8,
    write: (value) =>
      filled(8, (view) => view.setBigInt64(0, BigInt(value as bigint))),
    read: (bytes) => viewOf(bytes).getBigInt64(0),
  },
  DoubleWritable: {
    size: () => 8,
    write(value, dialect) {
      const number = dialect.magnitude(value)!;
      return filled(8, (view) =>
        Number.isNaN(number)
          ? view.setInt32(0, DOUBLE_NAN_HIGH_BITS)
          : view.setFloat64(0, number),
      );
    },
    read: (bytes, dialect) => dialect.double(viewOf(bytes).getFloat64(0)),
  },
  FloatWritable: {
    size: () => 4,
    write: (value, dialect) => intBytes(floatBits(dialect.magnitude(value)!)),
    read: (bytes, dialect) => dialect.float(viewOf(bytes).getFloat32(0)),
  },
  BooleanWritable: {
    size: () => 1,
    write: (value) => Uint8Array.of(Number(value)),
    read: (bytes) => bytes[0] !== 0,
  },
} satisfies Record<string, Writable>;

export type WritableName = keyof typeof WRITABLES;
export const HADOOP_IO = "org.apache.hadoop.io.";
