import {
  historyOf,
  type BlockEvent,
  type History,
  type Loss,
} from "../../trace/history";
import type {
  PartitionRecord,
  StoredSource,
  TaskRecord,
  Trace,
} from "../../trace/trace";
import { shorten } from "../text-fit";
import { accumulatorName, formatCount } from "../wording";
import type { Box, Flow, Note } from "./model";

export interface Computed {
  task: TaskRecord;
  partition: PartitionRecord;
}

type Annotation = Pick<
  Box,
  "notes" | "storage" | "isRepeat" | "lostTo" | "missingSince"
>;

const ACCUMULATORS_SHOWN = 2;
const WHY_MISSING = {
  evicted: "was evicted",
  noRoom: "had no room",
  unpersisted: "was unpersisted",
};

/** Says of each box what became of it: failed, stopped, cached, lost, or run again. */
export class Annotator {
  private readonly history: History;
  private readonly events: Set<unknown>;

  constructor(
    private readonly trace: Trace,
    private readonly extent: Flow["extent"],
  ) {
    this.history = historyOf(trace);
    this.events = new Set(trace.events.slice(0, extent.end.events));
  }

  /** Whether it had been computed before, by a task that failed or whose work was then lost. */
  isRepeat({ task, partition }: Computed): boolean {
    if (this.history.repeatOf(task)) return true;
    for (
      let each: PartitionRecord | undefined = partition;
      each;
      each = each.reader && task.partitions[each.reader.record]
    ) {
      if (this.whyMissing({ task, partition: each })) return true;
    }
    return false;
  }

  isRepeatedTask(task: TaskRecord): boolean {
    return this.history.repeatOf(task) !== undefined;
  }

  partition(computed: Computed): Annotation {
    const { task, partition } = computed;
    const missing = this.whyMissing(computed);
    const isRepeat = this.isRepeat(computed);
    const storage = this.storage(computed);
    const isFirst = !task.partitions.some(
      ({ reader }) => reader && task.partitions[reader.record] === partition,
    );
    const isLast = !partition.reader && !this.isMapTask(task);
    const isLoss = missing?.type === "executorLost";
    const why: Note[] = isLoss
      ? [{ text: "✕ block was lost", tone: "loss", cue: missing }]
      : missing?.type === "blockDropped"
        ? [{ text: WHY_MISSING[missing.reason], cue: "start" }]
        : [];
    return {
      ...storage,
      isRepeat,
      missingSince: isLoss ? missing : undefined,
      notes: [
        ...why,
        ...(isRepeat && isFirst ? [this.repeatNote(task)] : []),
        ...this.progress(computed),
        ...storage.notes,
        ...(isLast ? this.accumulators(task) : []),
      ],
    };
  }

  buckets(task: TaskRecord): Annotation {
    const isOwn = this.history.placeOf(task) >= this.extent.start.tasks;
    const isRepeat = isOwn && this.isRepeatedTask(task);
    const lostTo = task.failure
      ? undefined
      : this.byTheEnd(this.history.lossAfter(task));
    const notes: Note[] = isRepeat ? [this.repeatNote(task)] : [];
    if (task.failure) notes.push({ text: "not written" });
    else if (task.shuffleWrite?.blocks.length === 0)
      notes.push({ text: "empty" });
    if (isOwn) notes.push(...this.accumulators(task));
    if (lostTo) notes.push({ text: "✕ files lost", tone: "loss", cue: lostTo });
    return { notes, isRepeat, lostTo };
  }

  private isMapTask({ stage }: TaskRecord): boolean {
    return this.trace.stages[stage].shuffle !== undefined;
  }

  private repeatNote(task: TaskRecord): Note {
    const repeat = this.history.repeatOf(task);
    const retry =
      task.attempt > 0 ? `attempt ${task.attempt + 1}` : "tried again";
    const text = { rerun: "ran again", retry, block: "recomputed" }[
      repeat ?? "block"
    ];
    return { text, tone: "repeat", cue: "start" };
  }

  /** What happens in a later job is not this picture's to tell. */
  private byTheEnd<E extends Loss | BlockEvent>(event?: E): E | undefined {
    return this.events.has(event) ? event : undefined;
  }

  private whyMissing({
    task,
    partition,
  }: Computed): Loss | BlockEvent | undefined {
    const { rdd, index, source } = partition;
    const isPersisted = this.trace.stages[task.stage].persisted?.some(
      (each) => each.rdd === rdd,
    );
    return isPersisted && !source
      ? this.history.whyMissing({ rdd, partition: index }, task)
      : undefined;
  }

  private storage({ task, partition }: Computed): Annotation {
    const { rdd, index, source } = partition;
    if (source?.place === "checkpoint")
      return { storage: "read", notes: [sourceNote(source)] };
    const ended = this.history.placeOf(task) + 1;
    const holder = source?.executor ?? task.executor;
    const since = this.history
      .eventsOf({ rdd, partition: index })
      .filter((event) => event.afterTasks >= ended && this.byTheEnd(event));
    const own = since.filter(({ executor }) => executor === holder);
    const made =
      source || own[0]?.afterTasks !== ended ? undefined : own.shift();
    if (made?.type === "blockDropped")
      return {
        notes: made.reason === "noRoom" ? [{ text: "no room to keep" }] : [],
      };
    if (!source && !made) return { notes: [] };

    const notes: Note[] = [
      source
        ? sourceNote(source)
        : {
            text: made!.place === "disk" ? "kept on disk" : "kept in memory",
            tone: "storage",
          },
    ];
    const replica = since.find(
      (event) => event.type === "blockStored" && event.cause === "replica",
    );
    if (made && replica)
      notes.push({
        text: `copy on executor ${replica.executor}`,
        tone: "storage",
        cue: replica,
      });
    const loss = this.byTheEnd(this.history.lossOf(holder, ended));
    // A task may read a block that it has just stored itself, which is no move.
    const next = own.find(
      (event) =>
        (event.type !== "blockStored" || event.cause === "evicted") &&
        event.afterTasks <= (loss?.afterTasks ?? Infinity),
    );
    if (next) {
      const text =
        next.type === "blockStored" ? "moved to disk" : "then evicted";
      notes.push({ text, cue: next });
    }
    const lostTo = next?.type === "blockDropped" ? undefined : loss;
    if (lostTo) notes.push({ text: "✕ block lost", tone: "loss", cue: lostTo });
    return { storage: source ? "read" : "stored", notes, lostTo };
  }

  private progress({ task, partition }: Computed): Note[] {
    const { failure } = task;
    const { rdds } = this.trace;
    if (failure) {
      const failedHere =
        failure.rdd === undefined
          ? !partition.reader
          : !partition.exhausted &&
            rdds[failure.rdd]?.call.id === rdds[partition.rdd].call.id;
      const text =
        failure.shuffle === undefined ? "✕ failed" : "✕ fetch failed";
      if (failedHere) return [{ text, tone: "failure" }];
      if (!partition.exhausted && partition.count === 0) return [];
    }
    if (!partition.exhausted) return [{ text: "read no further" }];
    const { reader } = partition;
    const rereads =
      reader?.dependency === 1 && task.partitions[reader.record].rereads;
    if (rereads) return [{ text: `computed ×${formatCount(rereads + 1)}` }];
    return partition.count === 0 ? [{ text: "empty" }] : [];
  }

  private accumulators({ accumulators = [] }: TaskRecord): Note[] {
    return accumulators
      .slice(0, ACCUMULATORS_SHOWN)
      .map(({ accumulator, added }) => ({
        text: `${shorten(accumulatorName(this.trace, accumulator), 12)} + ${shorten(added, 10)}`,
      }));
  }
}

function sourceNote(source: StoredSource): Note {
  const place =
    source.place === "remote" ? `executor ${source.executor}` : source.place;
  return { text: `from ${place}`, tone: "storage", cue: "start" };
}
