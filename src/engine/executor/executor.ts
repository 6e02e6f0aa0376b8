import { NotSerializableError } from "../serializer/not-serializable";
import { blockName, type Block } from "../shuffle/block";
import { unpackElements } from "../storage/block-manager";
import type { CachedBlockId, PackedBlock } from "../storage/cached-block";
import type {
  Delivery,
  ExecutorMessage,
  Reply,
  TaskDescription,
} from "./messages";
import { runTask, type Workplace } from "./task-runner";

export interface ExecutorLinks {
  toDriver(reply: Reply): void;
  toExecutor(executor: number, message: ExecutorMessage): void;
}

/** Runs tasks in the order they were launched, and keeps the blocks they write. */
export class Executor {
  private readonly written = new Map<string, Block>();
  private deliveries: (Delivery & { byName: Map<string, Block> })[] = [];
  private readonly waiting: TaskDescription[] = [];

  constructor(
    private readonly workplace: Workplace,
    private readonly links: ExecutorLinks,
  ) {}

  handle(message: ExecutorMessage): void {
    this.accept(message);
    this.runReadyTasks();
  }

  private accept(message: ExecutorMessage): unknown {
    const { executor, files, classPath, blockManager } = this.workplace;
    switch (message.type) {
      case "launchTask":
        return this.waiting.push(message.task);
      case "files":
        return files.hold(message.files);
      case "broadcast":
        return classPath.shared.broadcasts.set(message.id, {
          bytes: message.bytes,
        });
      case "removeBroadcast":
        return classPath.shared.broadcasts.delete(message.id);
      case "removeBlocks":
        return blockManager.remove(message.blocks);
      case "deliver": {
        const blocks = message.blocks.map((id) =>
          this.written.get(blockName(id))!,
        );
        const cached = message.cached.flatMap((id) => this.packed(id) ?? []);
        return this.links.toExecutor(message.to, {
          type: "delivery",
          delivery: { wave: message.wave, from: executor, blocks, cached },
        });
      }
      case "delivery": {
        const byName = new Map(
          message.delivery.blocks.map((block) => [blockName(block), block]),
        );
        return this.deliveries.push({ ...message.delivery, byName });
      }
      case "replicate": {
        const { to, request, block, level } = message;
        return this.links.toExecutor(to, {
          type: "replica",
          request,
          block: this.packed(block),
          level,
        });
      }
      case "replica": {
        const { request, block, level } = message;
        if (block)
          blockManager.put(
            block,
            {
              elements: unpackElements(classPath, block.bytes),
              marks: block.marks,
            },
            level,
            "replica",
          );
        return this.links.toDriver({
          type: "replicated",
          request,
          storage: blockManager.takeEvents(),
        });
      }
    }
  }

  /** A block that cannot travel is not sent, and its reader computes it again. */
  private packed(id: CachedBlockId): PackedBlock | undefined {
    try {
      return this.workplace.blockManager.packed(id);
    } catch (error) {
      if (error instanceof NotSerializableError) return undefined;
      throw error;
    }
  }

  private runReadyTasks(): void {
    while (this.waiting.length > 0) {
      const task = this.waiting[0];
      this.deliveries = this.deliveries.filter(({ wave }) => wave >= task.wave);
      const delivered = this.deliveries.filter(
        ({ wave }) => wave === task.wave,
      );
      if (
        !task.senders.every((sender) =>
          delivered.some(({ from }) => from === sender),
        )
      )
        return;
      this.waiting.shift();
      const find = (name: string) =>
        delivered.find(({ byName }) => byName.has(name))?.byName.get(name) ??
        this.written.get(name);
      const { outcome, blocks } = runTask(
        task,
        { blocks: task.inputs.map((id) => find(blockName(id))), delivered },
        this.workplace,
      );
      for (const block of blocks) this.written.set(blockName(block), block);
      this.links.toDriver({ type: "outcome", outcome });
    }
  }
}
