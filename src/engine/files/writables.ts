import type { Dialect } from "../values/dialect";
import { DOUBLE_NAN_HIGH_BITS, floatHash as floatBits } from "../values/hash";

// Hadoop's encodings of single values, as sequence files hold them.

interface Writable {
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

/** The text at the start of `bytes`, and how many of them it takes. */
export function readText(bytes: Uint8Array): [text: string, size: number] {
  const first = viewOf(bytes).getInt8(0);
  const start = first >= 0 ? 1 : -111 - first;
  const length =
    first >= 0
      ? first
      : bytes.subarray(1, start).reduce((sum, byte) => sum * 256 + byte, 0);
  return [
    new TextDecoder("utf-8", { ignoreBOM: true }).decode(
      bytes.subarray(start, start + length),
    ),
    start + length,
  ];
}

export const WRITABLES = {
  Text: {
    write: (value) => textBytes(value as string),
    read: (bytes) => readText(bytes)[0],
  },
  IntWritable: {
    write: (value) => intBytes(value as number),
    read: (bytes) => viewOf(bytes).getInt32(0),
  },
  LongWritable: {
    write: (value) =>
      filled(8, (view) => view.setBigInt64(0, BigInt(value as bigint))),
    read: (bytes) => viewOf(bytes).getBigInt64(0),
  },
  DoubleWritable: {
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
    write: (value, dialect) => intBytes(floatBits(dialect.magnitude(value)!)),
    read: (bytes, dialect) => dialect.float(viewOf(bytes).getFloat32(0)),
  },
  BooleanWritable: {
    write: (value) => Uint8Array.of(Number(value)),
    read: (bytes) => bytes[0] !== 0,
  },
} satisfies Record<string, Writable>;

export type WritableName = keyof typeof WRITABLES;
export const HADOOP_IO = "org.apache.hadoop.io.";
