import type { Cursor } from "../../../engine/collections/cursor";
import type { TaskEnvironment } from "../../../engine/executor/task-context";
import type { FileSplit } from "../../../engine/files/input-format";
import {
  SequenceFileFormat,
  type Columns,
} from "../../../engine/files/sequence-file";
import { HADOOP_IO, type WritableName } from "../../../engine/files/writables";
import { MapCursor } from "../../../engine/operations/pipeline";
import { STAYS_PUT } from "../../../engine/serializer/encoder";
import { portable } from "../../../engine/serializer/portable";
import type { Pair } from "../../../engine/values/value";
import { declareClass, declareMembers } from "../library/catalog";
import { show } from "../values/any";
import { unbox, type Double } from "../values/numbers";

// Hadoop's boxes for values, which `sequenceFile` gives when it is told their classes.

export const WRITABLE_OF = {
  String: "Text",
  Int: "IntWritable",
  Long: "LongWritable",
  Double: "DoubleWritable",
  Float: "FloatWritable",
  Boolean: "BooleanWritable",
} satisfies Record<string, WritableName>;

class Writable {
  value: unknown = null;

  constructor(readonly jvmClass: string) {}

  get [STAYS_PUT](): [name: string, reason: string] {
    return [
      this.jvmClass,
      "Hadoop's Writables cannot travel. Map them to plain values first, with get or toString.",
    ];
  }

  toString(): string {
    return show(this.value);
  }
}

for (const [type, name] of Object.entries(WRITABLE_OF)) {
  declareClass(name, { in: HADOOP_IO.slice(0, -1) });
  const isRaw = type === "Double" || type === "Float";
  if (type !== "String")
    declareMembers<Writable>(name, {
      [`get(): ${type}`]: ({ value }) =>
        isRaw ? unbox(value as Double) : value,
    });
}

/** As Hadoop's reader does, it fills the same two boxes for every record. */
export class WritablesFormat extends SequenceFileFormat {
  constructor(private readonly columns: Columns) {
    super(columns);
  }

  override read(split: FileSplit, task: TaskEnvironment): Cursor<Pair> {
    const [key, value] = this.columns.map(
      (name) => new Writable(HADOOP_IO + name),
    );
    return new MapCursor(super.read(split, task), (pair) => {
      [key.value, value.value] = pair as Pair;
      return [key, value];
    }) as Cursor<Pair>;
  }
}
portable("scala.WritablesFormat", WritablesFormat);
