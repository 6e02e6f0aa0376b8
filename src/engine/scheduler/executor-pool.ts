import type { StorageEvent } from "../../trace/cluster-events";
import type {
  ExecutorMessage,
  TaskDescription,
  TaskOutcome,
} from "../executor/messages";
import type { Level } from "../storage/block-manager";
import type { CachedBlockId } from "../storage/cached-block";
import type { SchedulerBackend } from "./backend";

/** Requests and their replies. The driver asks for each reply by name, so their timing never shows. */
export class ExecutorPool {
  readonly size: number;
  /** Executors that died by themselves and have not been replaced, with the reason. */
  readonly dead = new Map<number, string>();
  /** Hears of each outcome as it comes. Only for progress, since the order is one of timing. */
  onArrival?: (outcome: TaskOutcome) => void;
  private readonly outcomes = new Map<number, TaskOutcome>();
  private readonly replications = new Map<number, StorageEvent[]>();
  private requests = 0;
  private wave = 0;

  constructor(private readonly backend: SchedulerBackend) {
    this.size = backend.executors;
  }

  get executors(): number[] {
    return Array.from({ length: this.size }, (_, index) => index + 1);
  }

  startWave(): number {
    return ++this.wave;
  }

  send(executor: number, message: ExecutorMessage): void {
    this.backend.send(executor, message);
  }

  /** Undefined if its executor died first. */
  outcomeOf(task: TaskDescription, executor: number): TaskOutcome | undefined {
    return this.await(this.outcomes, task.id, [executor]);
  }

  /** What became of the copy. */
  replicate(
    block: CachedBlockId,
    level: Level,
    from: number,
    to: number,
  ): StorageEvent[] {
    const request = this.requests++;
    const { useDisk, useMemory, deserialized } = level;
    this.send(from, {
      type: "replicate",
      to,
      request,
      block,
      level: { useDisk, useMemory, deserialized },
    });
    return this.await(this.replications, request, [from, to]) ?? [];
  }

  replace(executor: number): void {
    this.dead.delete(executor);
    this.backend.replace(executor);
  }

  private await<T>(
    arrived: Map<number, T>,
    id: number,
    involved: number[],
  ): T | undefined {
    while (
      !arrived.has(id) &&
      !involved.some((executor) => this.dead.has(executor))
    )
      this.receive();
    const reply = arrived.get(id);
    arrived.delete(id);
    return reply;
  }

  private receive(): void {
    const reply = this.backend.receive();
    if (reply.type === "outcome") {
      this.outcomes.set(reply.outcome.record.id, reply.outcome);
      this.onArrival?.(reply.outcome);
    } else if (reply.type === "replicated")
      this.replications.set(reply.request, reply.storage);
    else {
      this.dead.set(reply.executor, reply.reason);
      // Tasks that wait for its blocks would otherwise wait for ever.
      const delivery = {
        wave: this.wave,
        from: reply.executor,
        blocks: [],
        cached: [],
      };
      for (const executor of this.executors)
        this.send(executor, { type: "delivery", delivery });
    }
  }
}
