import type {
  AccumulatorRecord,
  AccumulatorUpdate,
  Call,
} from "../../trace/trace";
import { EngineError } from "../errors";
import type { Dialect } from "../values/dialect";
import { preview } from "../values/text";
import type { AccumulatorV2 } from "./accumulator";

/** Spark's own metrics are accumulators too, and each attempt at a stage takes this many ids for them. */
const IDS_PER_STAGE = 37;

/** The driver's accumulators. */
export class AccumulatorRegistry {
  private readonly known = new Map<
    number,
    { original: AccumulatorV2; record: AccumulatorRecord }
  >();
  private nextId = 0;

  constructor(private readonly dialect: Dialect) {}

  get records(): AccumulatorRecord[] {
    return Array.from(this.known.values(), ({ record }) => record);
  }

  register<A extends AccumulatorV2>(
    original: A,
    name: string | undefined,
    call: Call,
  ): A {
    if (original.registration)
      throw new EngineError(
        "IllegalStateException",
        "Cannot register an Accumulator twice.",
      );
    const id = this.nextId++;
    original.registration = { id, name, isOriginal: true };
    this.known.set(id, {
      original,
      record: { id, name, call, initial: this.text(original) },
    });
    return original;
  }

  recordOf(value: unknown): AccumulatorRecord | undefined {
    const entry = this.known.get(
      (value as AccumulatorV2 | undefined)?.registration?.id ?? -1,
    );
    return entry?.original === value ? entry?.record : undefined;
  }

  stageStarts(): void {
    this.nextId += IDS_PER_STAGE;
  }

  /** Merges a task's copies into the originals. */
  merge(parts: AccumulatorV2[]): AccumulatorUpdate[] {
    return parts.flatMap((part) => {
      const { original } = this.known.get(part.id())!;
      const [added, before] = [this.text(part), this.text(original)];
      const isEmpty = part.isZero();
      original.merge(part);
      const total = this.text(original);
      return isEmpty && total === before
        ? []
        : { accumulator: part.id(), added, total };
    });
  }

  private text(accumulator: AccumulatorV2): string {
    return preview(accumulator, {
      sketch: (_, length) =>
        this.dialect.sketch(accumulator.currentValue(), length),
    });
  }
}
