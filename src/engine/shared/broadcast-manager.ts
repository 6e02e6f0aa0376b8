import type { BroadcastRecord, Call } from "../../trace/trace";
import type { ExecutorPool } from "../scheduler/executor-pool";
import type { Journal } from "../journal";
import type { ClassPath } from "../serializer/class-path";
import { serialize } from "../serializer/serializer";
import { watch } from "../closures/change-watch";
import { preview } from "../values/text";
import { Broadcast, type BroadcastSource } from "./broadcast";

interface Entry {
  record: BroadcastRecord;
  bytes: Uint8Array;
  /** Other broadcasts inside its value. */
  needs: number[];
  holders: Set<number>;
  hasChanged(): boolean;
}

/** The driver's broadcasts, and which executors have each. */
export class BroadcastManager {
  private readonly entries = new Map<number, Entry>();
  private nextId = 0;

  /** `callSite` gives the text of the call now being made, under a method's name. */
  constructor(
    private readonly classPath: ClassPath,
    private readonly pool: ExecutorPool,
    private readonly journal: Journal,
    private readonly callSite: (method: string) => string,
  ) {}

  get records(): BroadcastRecord[] {
    return Array.from(this.entries.values(), ({ record }) => record);
  }

  recordOf(value: unknown): BroadcastRecord | undefined {
    return value instanceof Broadcast
      ? this.entries.get(value.id())?.record
      : undefined;
  }

  /** Spark broadcasts things of its own too, such as each stage's code, and they take ids. */
  skipId(): void {
    this.nextId++;
  }

  create(value: unknown, call: Call): Broadcast {
    const id = this.nextId++;
    const { dialect } = this.classPath.code;
    const [bytes, needs] = this.watching(() =>
      serialize(this.classPath, value),
    );

    const source: BroadcastSource = {
      value,
      unpersist: () => this.remove(id),
      destroy: () => {
        this.remove(id);
        source.destroyedAt = this.callSite("destroy");
      },
    };
    const record = {
      id,
      call,
      bytes: bytes.length,
      text: preview(value, dialect),
    };
    this.entries.set(id, {
      record,
      bytes,
      needs,
      holders: new Set(),
      hasChanged: watch(() => value, dialect),
    });
    return new Broadcast(id, source);
  }

  /** What `write` gives, and the broadcasts that it serialized. */
  watching<T>(write: () => T): [T, number[]] {
    const written = this.classPath.shared.broadcastsWritten;
    written.clear();
    return [write(), [...written]];
  }

  /** Sends an executor those that it lacks. */
  supply(executor: number, ids: number[]): void {
    for (const id of ids) {
      const { record, bytes, needs, holders, hasChanged } =
        this.entries.get(id)!;
      if (hasChanged()) {
        this.journal.note(
          record.call,
          "This value changed after it was broadcast. Tasks see it as it was then, as on a cluster; Spark's local mode would let them see the change.",
        );
      }
      if (holders.has(executor)) continue;
      holders.add(executor);
      this.pool.send(executor, { type: "broadcast", id, bytes });
      this.journal.record({ type: "broadcastSent", executor, broadcast: id });
      this.supply(executor, needs);
    }
  }

  removeExecutor(executor: number): void {
    for (const { holders } of this.entries.values()) holders.delete(executor);
  }

  private remove(id: number): void {
    const { holders } = this.entries.get(id)!;
    for (const executor of holders) {
      this.pool.send(executor, { type: "removeBroadcast", id });
      this.journal.record({
        type: "broadcastRemoved",
        executor,
        broadcast: id,
      });
    }
    holders.clear();
  }
}
