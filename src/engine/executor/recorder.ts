import type {
  ElementRecord,
  PartitionRecord,
  TaskRecord,
} from "../../trace/trace";
import { END, type Cursor, type End } from "../collections/cursor";
import type { Inspection } from "../inspection";
import { checkComputed } from "../limits";
import type { Dialect } from "../values/dialect";
import { preview } from "../values/text";
import { isPair, List } from "../values/value";

/**
 * Records what a task does, as it does it.
 *
 * Every partition is read through a *tap*, which counts each element and records some: the first
 * few, and those *followed* from the first elements of a source. Elements are pulled one at a
 * time, so one register, `origin`, says which recorded elements the value in flight came from.
 * An operation that holds elements back saves it and restores it when it lets each one go.
 */
export type Origin = {
  id: number;
  followed: boolean;
  /** See `ElementRecord.only`. */
  only?: number[];
}[];

/** The origin of an element made from two. */
export function joinOrigins(
  left: Origin | undefined,
  right: Origin | undefined,
): Origin | undefined {
  return left && right ? [...left, ...right] : (left ?? right);
}

/** How many elements a task may record. */
export interface Budget {
  perPartition: number;
  perTask: number;
  /** Of one partition, these elements are kept as well. */
  page?: Omit<Inspection, "task">;
}

/** Whatever is consuming elements, and the one it is working on. */
export interface Consumer {
  input: unknown;
}

/** One partition being computed. */
export interface Computation extends Consumer {
  /** Its place in `Recorder.partitions`. */
  position: number;
  record: PartitionRecord;
}

const IDS_PER_TASK = 2 ** 20;
const FOLLOWED_FROM_SOURCE = 8;
const RESULT_ELEMENTS = 4;

export class Recorder {
  origin: Origin | undefined;
  readonly partitions: PartitionRecord[] = [];
  /** The action or shuffle write at the end of the pipeline. */
  readonly sink: Consumer = { input: END };

  /** How many characters the task has printed. */
  printed = 0;
  /** For each of a cogroup's groups, the origins of its values by their place. */
  readonly memberOrigins = new WeakMap<unknown[], Map<number, Origin>>();
  private recorded = 0;
  private blamed?: { error: unknown; computation: Computation };

  constructor(
    private readonly taskId: number,
    private readonly budget: Budget,
    readonly dialect: Dialect,
    /** See `TaskRecord.shuffleRecordsRead`. */
    readonly shuffleReads = { pulled: 0, reported: 0 },
  ) {}

  /** For computing a partition that is on record already. Only its shuffle reads count. */
  muted(): Recorder {
    return new Recorder(
      this.taskId,
      { perPartition: 0, perTask: 0 },
      this.dialect,
      this.shuffleReads,
    );
  }

  begin(
    rdd: number,
    index: number,
    reader: PartitionRecord["reader"],
  ): Computation {
    checkComputed(this.partitions.length + 1);
    const record = {
      rdd,
      index,
      reader,
      count: 0,
      exhausted: false,
      elements: [],
      fetches: [],
    };
    return { position: this.partitions.push(record) - 1, record, input: END };
  }

  newSample(): Sample {
    return new Sample(this, this.budget.perPartition);
  }

  /** Which more of a partition's elements to keep. */
  pageOf({ position }: Computation): Budget["page"] {
    return this.budget.page?.record === position ? this.budget.page : undefined;
  }

  /** The record of what the task sends the driver. A saved file is no result. */
  resultOf(value: unknown): TaskRecord["result"] {
    if (value === undefined || value instanceof Uint8Array) return undefined;
    const text = (each: unknown) => preview(each, this.dialect);
    if (!Array.isArray(value)) return { value: text(value) };
    const kept = Math.min(RESULT_ELEMENTS, this.budget.perTask);
    return {
      count: value.length,
      elements: Array.from(value.slice(0, kept), text),
    };
  }

  /** An id for one more element, while the budget lasts. */
  nextId(): number | undefined {
    if (this.recorded >= this.budget.perTask) return undefined;
    return this.taskId * IDS_PER_TASK + this.recorded++;
  }

  /** An error passes through every tap downstream; the first to see it is the one at fault. */
  blame(error: unknown, computation: Computation): void {
    if (!this.blamed || this.blamed.error !== error)
      this.blamed = { error, computation };
  }

  culprit(error: unknown): { rdd?: number; element?: string } {
    const computation =
      this.blamed?.error === error ? this.blamed?.computation : undefined;
    const { input } = computation ?? this.sink;
    const text =
      typeof input === "string"
        ? JSON.stringify(preview(input))
        : preview(input, this.dialect);
    return {
      rdd: computation?.record.rdd,
      element: input === END ? undefined : text,
    };
  }
}

/** Chooses which elements of one partition, or one shuffle write, are recorded. */
class Sample {
  private followed = 0;

  constructor(
    private readonly recorder: Recorder,
    readonly size: number,
  ) {}

  /** Records the value in flight if it is `early` or followed, and makes it the new origin. */
  offer(
    value: unknown,
    index: number,
    early: boolean,
  ): ElementRecord | undefined {
    const { recorder } = this;
    const { origin } = recorder;
    const followed =
      this.followed < this.size &&
      (origin
        ? origin.some((mark) => mark.followed)
        : early && index < FOLLOWED_FROM_SOURCE);
    const id = early || followed ? recorder.nextId() : undefined;
    recorder.origin = id === undefined ? undefined : [{ id, followed }];
    if (id === undefined) return undefined;

    const from = origin?.map((mark) => mark.id) ?? [];
    const element: ElementRecord = {
      id,
      index,
      text: preview(value, recorder.dialect),
      from,
    };
    if (isPair(value) && !(value instanceof List))
      element.key = preview(value[0], recorder.dialect);
    if (origin?.[0]?.only) element.only = origin[0].only;
    if (recorder.printed > 0) element.printed = recorder.printed;
    if (followed) {
      element.followed = true;
      this.followed++;
    }
    return element;
  }
}

export class Tap implements Cursor {
  private readonly sample: Sample;
  /** The element that the reader is working on, if it was recorded. */
  private handedOn?: ElementRecord;

  constructor(
    private readonly source: Cursor,
    private readonly computation: Computation,
    private readonly consumer: Consumer,
    private readonly recorder: Recorder,
  ) {
    this.sample = recorder.newSample();
  }

  next(): unknown | End {
    const { recorder, sample } = this;
    const { record } = this.computation;
    if (this.handedOn) {
      if (recorder.printed > (this.handedOn.printed ?? 0))
        this.handedOn.printedAfter = recorder.printed;
      this.handedOn = undefined;
    }
    recorder.origin = undefined;
    let value;
    try {
      value = this.source.next();
    } catch (error) {
      recorder.blame(error, this.computation);
      throw error;
    }
    this.consumer.input = value;
    if (value === END) {
      record.exhausted = true;
      return END;
    }
    const index = record.count++;
    if (index < sample.size || recorder.origin !== undefined) {
      const element = sample.offer(value, index, index < sample.size);
      if (element) record.elements.push(element);
      this.handedOn = element;
    }
    return value;
  }
}

/** Keeps the texts of some of the elements that pass. */
export function paged(
  source: Cursor,
  { record }: Computation,
  { start, count, length }: NonNullable<Budget["page"]>,
  dialect: Dialect,
): Cursor {
  const page = (record.page = { start, texts: [] as string[] });
  return {
    next() {
      const value = source.next();
      if (value !== END && record.count >= start && page.texts.length < count)
        page.texts.push(preview(value, dialect, length));
      return value;
    },
  };
}
