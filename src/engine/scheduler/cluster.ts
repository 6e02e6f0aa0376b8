import type { StorageEvent } from "../../trace/cluster-events";
import type { TaskDescription } from "../executor/messages";
import type { SavedFiles } from "../files/saved-files";
import type { Journal } from "../journal";
import type { ClassPath } from "../serializer/class-path";
import { BroadcastManager } from "../shared/broadcast-manager";
import { BlockManagerMaster } from "../storage/block-manager-master";
import type { StorageLevel } from "../storage/storage-level";
import type { SchedulerBackend } from "./backend";
import { ExecutorPool } from "./executor-pool";
import { MapOutputTracker } from "./map-output-tracker";

/** Kills `executor` once `after` tasks of the program have succeeded. */
export interface Kill {
  executor: number;
  after: number;
}

export interface Launched {
  task: TaskDescription;
  executor: number;
}

interface ClusterParts {
  backend: SchedulerBackend;
  classPath: ClassPath;
  files: SavedFiles;
  journal: Journal;
  kills: Kill[];
  callSite(method: string): string;
}

/**
 * What each executor holds, and what happens when one is lost. Executors are lost only in
 * `settle`, when no task is running, so a run with the same kills always goes the same way.
 */
export class Cluster {
  readonly pool: ExecutorPool;
  readonly mapOutputs = new MapOutputTracker();
  readonly cache = new BlockManagerMaster();
  readonly broadcasts: BroadcastManager;
  /** How many kills have been carried out. */
  killed = 0;
  /** Soonest first. */
  private readonly kills: Kill[];
  private succeeded = 0;
  private readonly abandoned: Launched[] = [];
  private readonly unreplicated: [StorageEvent, StorageLevel][] = [];
  private readonly filesSent = new Map<number, number>();

  constructor(private readonly parts: ClusterParts) {
    this.pool = new ExecutorPool(parts.backend);
    this.broadcasts = new BroadcastManager(
      parts.classPath,
      this.pool,
      parts.journal,
      parts.callSite,
    );
    this.kills = parts.kills
      .filter(({ executor }) => executor <= this.pool.size)
      .sort((a, b) => a.after - b.after);
  }

  get tasksUntilKill(): number {
    return (this.kills[this.killed]?.after ?? Infinity) - this.succeeded;
  }

  taskSucceeded(): void {
    this.succeeded++;
  }

  /** Tasks that were launched beside one that failed. Nothing that they do will count. */
  abandon(tasks: Launched[]): void {
    this.abandoned.push(...tasks);
  }

  /** Waits for abandoned tasks, makes the replicas that are due, and replaces the executors that have died. */
  settle(): void {
    for (const { task, executor } of this.abandoned.splice(0)) {
      const events = this.pool.outcomeOf(task, executor)?.storage ?? [];
      const blocks = events.filter(
        (event) => event.type === "blockStored" && event.cause === "computed",
      );
      const isOwn = (event: StorageEvent) =>
        blocks.some(
          ({ rdd, partition }) =>
            rdd === event.rdd && partition === event.partition,
        );
      // What it pushed out of memory is gone all the same.
      this.recordStorage(
        events.filter(
          (event) =>
            !isOwn(event) && this.cache.holders(event).includes(executor),
        ),
      );
      if (blocks.length > 0)
        this.pool.send(executor, { type: "removeBlocks", blocks });
    }
    for (const [block, level] of this.unreplicated.splice(0))
      this.replicate(block, level);
    for (const [executor, reason] of [...this.pool.dead])
      this.lose(executor, reason);
  }

  /** Settles, and carries out the kills that are due. */
  settleAndKill(): void {
    this.settle();
    while (this.tasksUntilKill <= 0)
      this.lose(this.kills[this.killed++].executor);
  }

  /** Replicas wait until the executors are idle, so that each lands at the same moment in every run. */
  taskStored(
    events: StorageEvent[],
    levelOf: (rdd: number) => StorageLevel,
  ): void {
    this.recordStorage(events);
    for (const event of events) {
      if (event.type === "blockStored" && event.cause === "computed")
        this.unreplicated.push([event, levelOf(event.rdd)]);
    }
  }

  private recordStorage(events: StorageEvent[]): void {
    for (const event of events) {
      this.cache.apply(event);
      this.parts.journal.record(event);
    }
  }

  /** Copies a new block to the executors after its own, as many as its level asks for and there are. */
  private replicate(
    { rdd, partition, executor }: StorageEvent,
    level: StorageLevel,
  ): void {
    const block = { rdd, partition };
    for (
      let step = 1;
      step < this.pool.size &&
      this.cache.holders(block).length < level.replication;
      step++
    ) {
      const peer = ((executor + step - 1) % this.pool.size) + 1;
      if (!this.cache.holders(block).includes(peer))
        this.recordStorage(this.pool.replicate(block, level, executor, peer));
    }
  }

  unpersist(rdd: number): void {
    this.settle();
    for (const { executor, partition } of this.cache.removeRdd(rdd)) {
      this.pool.send(executor, {
        type: "removeBlocks",
        blocks: [{ rdd, partition }],
      });
      this.parts.journal.record({
        type: "blockDropped",
        executor,
        rdd,
        partition,
        reason: "unpersisted",
      });
    }
  }

  /** Sends an executor the broadcasts, and the files saved in memory, that it lacks. */
  supply(executor: number, broadcasts: number[]): void {
    const { held } = this.parts.files;
    const files = held.slice(this.filesSent.get(executor));
    if (files.length > 0) this.pool.send(executor, { type: "files", files });
    this.filesSent.set(executor, held.length);
    this.broadcasts.supply(executor, broadcasts);
  }

  private lose(executor: number, reason?: string): void {
    this.pool.replace(executor);
    this.mapOutputs.removeExecutor(executor);
    this.cache.removeExecutor(executor);
    this.broadcasts.removeExecutor(executor);
    this.filesSent.delete(executor);
    this.parts.journal.record({ type: "executorLost", executor, reason });
  }
}
