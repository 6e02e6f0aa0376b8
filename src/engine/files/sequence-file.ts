import { END, type Cursor } from "../collections/cursor";
import { EngineError, unsupported } from "../errors";
import type { TaskEnvironment } from "../executor/task-context";
import { portable, Serializable } from "../serializer/portable";
import type { Dialect } from "../values/dialect";
import type { Pair } from "../values/value";
import { joinBytes, readWhole } from "./compression";
import { damagedFile, type FileSplit, type InputFormat } from "./input-format";
import {
  HADOOP_IO,
  intBytes,
  textBytes,
  viewOf,
  WRITABLES,
  type WritableName,
} from "./writables";

/**
 * Hadoop's SequenceFile, version 6, uncompressed: a header that names two classes, then records,
 * each after its length and its key's. Now and then comes a *marker*, where a split may start.
 */
const MAGIC = "SEQ\x06";
const MARKER_LENGTH = -1;
const MARKER_SIZE = 16;
const BYTES_BETWEEN_MARKERS = 102_400;
/** Hadoop draws one at random. Any will do that records are unlikely to hold. */
const MARKER = Uint8Array.from(
  { length: MARKER_SIZE },
  (_, i) => 0xa5 ^ (i * 151),
);

export type Columns = [key: WritableName, value: WritableName];

export function writeSequenceFile(
  pairs: Pair[],
  columns: Columns,
  dialect: Dialect,
): Uint8Array {
  const notCompressed = Uint8Array.of(0, 0);
  const noMetadata = intBytes(0);
  const header = joinBytes([
    new TextEncoder().encode(MAGIC),
    ...columns.map((name) => textBytes(HADOOP_IO + name)),
    notCompressed,
    noMetadata,
    MARKER,
  ]);
  const chunks = [header];
  let sinceMarker = header.length;
  for (const pair of pairs) {
    if (sinceMarker >= BYTES_BETWEEN_MARKERS) {
      chunks.push(intBytes(MARKER_LENGTH), MARKER);
      sinceMarker = 0;
    }
    const [key, value] = columns.map((name, side) =>
      WRITABLES[name].write(pair[side], dialect),
    );
    chunks.push(
      intBytes(key.length + value.length),
      intBytes(key.length),
      key,
      value,
    );
    sinceMarker += 8 + key.length + value.length;
  }
  return joinBytes(chunks);
}

export class SequenceFileFormat extends Serializable implements InputFormat {
  /** Without `expected`, a file is read as whatever it says it holds. */
  constructor(private readonly expected?: Columns) {
    super();
  }

  smallestSplit(): number {
    return BYTES_BETWEEN_MARKERS;
  }

  /** A split has the records from the first marker in it to the first marker past it. */
  read(
    { path, start, end }: FileSplit,
    { files, dialect }: TaskEnvironment,
  ): Cursor<Pair> {
    const input = new Input(readWhole(files, path), files.qualify(path));
    const columns = readHeader(input);
    const marker = input.take(MARKER_SIZE).join();
    const cell = (name: WritableName, bytes: Uint8Array) => {
      input.check(WRITABLES[name].size(bytes) === bytes.length);
      return WRITABLES[name].read(bytes, dialect);
    };
    let isInside = start <= input.position;
    return {
      next: () => {
        while (!input.isAtEnd) {
          const { position } = input;
          const length = input.int();
          if (length === MARKER_LENGTH) {
            if (position >= end) break;
            isInside ||= position >= start;
            input.check(input.take(MARKER_SIZE).join() === marker);
            continue;
          }
          const key = input.take(input.int());
          const value = input.take(length - key.length);
          if (!isInside) continue;
          this.checkColumns(columns, path);
          return [cell(columns[0], key), cell(columns[1], value)];
        }
        input.position = Infinity;
        return END;
      },
    };
  }

  private checkColumns(found: Columns, path: string): void {
    const side = this.expected?.findIndex((name, i) => name !== found[i]) ?? -1;
    if (side < 0) return;
    throw new EngineError(
      "ClassCastException",
      `class ${HADOOP_IO}${found[side]} cannot be cast to class ${HADOOP_IO}${this.expected![side]}`,
      {
        advice: `${path} holds ${found[0]} keys and ${found[1]} values.`,
      },
    );
  }
}
portable("SequenceFileFormat", SequenceFileFormat);

function readHeader(input: Input): Columns {
  if (
    input.bytes.length < MAGIC.length ||
    new TextDecoder().decode(input.take(MAGIC.length)) !== MAGIC
  )
    throw new EngineError("IOException", `${input.path} not a SequenceFile`);
  const columns = [input.text(), input.text()].map((className) => {
    const name = className.replace(HADOOP_IO, "");
    if (Object.hasOwn(WRITABLES, name)) return name;
    throw unsupported(
      `A sequence file of ${className} is not supported: ${input.path}`,
      `These are: ${Object.keys(WRITABLES).join(", ")}.`,
    );
  });
  if (input.take(2).some(Boolean))
    throw unsupported(
      `A compressed sequence file is not supported: ${input.path}`,
    );
  for (let metadata = 2 * input.int(); metadata > 0; metadata--) input.text();
  return columns as Columns;
}

class Input {
  position = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly path: string,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.bytes.length;
  }

  check(isSound: boolean): void {
    if (!isSound) throw damagedFile(this.path);
  }

  take(length: number): Uint8Array {
    this.check(length >= 0 && this.position + length <= this.bytes.length);
    return this.bytes.subarray(this.position, (this.position += length));
  }

  int(): number {
    return viewOf(this.take(4)).getInt32(0);
  }

  text(): string {
    const { size, read } = WRITABLES.Text;
    return read(this.take(size(this.bytes.subarray(this.position))));
  }
}
