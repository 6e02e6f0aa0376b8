import type { Call, CaptureRecord, ClosureRecord } from "../../trace/trace";
import { sparkException } from "../errors";
import type { ClassPath } from "../serializer/class-path";
import { SITE, type Capture } from "../serializer/closure";
import { Encoder } from "../serializer/encoder";
import { NotSerializableError } from "../serializer/not-serializable";
import { AccumulatorV2 } from "../shared/accumulator";
import { Broadcast } from "../shared/broadcast";
import { preview } from "../values/text";

const RECORDED_CAPTURES = 40;

/** Checks that the functions given to each call can travel, and records what they carry. */
export class ClosureCleaner {
  private readonly calls = new Map<
    number,
    { record: ClosureRecord; unsent?: Set<unknown> }
  >();

  constructor(private readonly classPath: ClassPath) {}

  get records(): ClosureRecord[] {
    return Array.from(this.calls.values(), ({ record }) => record);
  }

  /** Refuses, at the transformation as Spark does, a function that could not reach an executor. */
  clean(closure: unknown, call: Call): void {
    const known = this.calls.get(call.id);
    const closures = new Set(known?.unsent).add(closure);
    try {
      const record = this.describe(call.id, closures);
      if (record && (!known || known.unsent))
        this.calls.set(call.id, { record, unsent: closures });
    } catch (error) {
      if (!(error instanceof NotSerializableError)) throw error;
      throw sparkException("Task not serializable", error.details);
    }
  }

  /** Variables travel as they are when a stage starts, so that is what the record keeps. */
  sent(call: Call): void {
    const known = this.calls.get(call.id);
    if (!known?.unsent) return;
    const record =
      known.record.captures.length > 0 &&
      this.tryDescribing(call.id, known.unsent);
    this.calls.set(call.id, { record: record || known.record });
  }

  /** The other side of a shuffle may have the function that has gone bad since. */
  private tryDescribing(
    call: number,
    closures: Set<unknown>,
  ): ClosureRecord | undefined {
    try {
      return this.describe(call, closures);
    } catch {
      return undefined;
    }
  }

  /** Undefined if none of the program's own functions is among them. */
  private describe(
    call: number,
    closures: Set<unknown>,
  ): ClosureRecord | undefined {
    const encoder = new Encoder(this.classPath, true).write([...closures]);
    if (encoder.sitesWritten === 0) return undefined;
    const { sites } = this.classPath.code;
    const unique = new Map(
      encoder.captures.map((capture) => [
        sites[capture.site].variables[capture.index].id,
        capture,
      ]),
    );
    const captures = [...unique.values()]
      .slice(0, RECORDED_CAPTURES)
      .map((capture) => this.describeCapture(capture));
    return { call, bytes: encoder.finish().length, captures };
  }

  private describeCapture({ site, index, read }: Capture): CaptureRecord {
    const { sites, dialect } = this.classPath.code;
    const { name: user, variables } = sites[site];
    const value = read();
    const kind = kindOf(value, sites);
    const isData = kind === "value" || kind === "broadcast";
    return {
      name: variables[index].name,
      kind,
      text: isData ? preview(value, dialect) : "",
      through: user || undefined,
    };
  }
}

function kindOf(
  value: unknown,
  sites: ClassPath["code"]["sites"],
): CaptureRecord["kind"] {
  if (value instanceof AccumulatorV2) return "accumulator";
  if (value instanceof Broadcast) return "broadcast";
  if (typeof value !== "function") return "value";
  return sites[Reflect.get(value, SITE) as number]?.isClass
    ? "class"
    : "function";
}
