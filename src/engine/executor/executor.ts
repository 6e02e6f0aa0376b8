import { blockName, type Block, type BlockId } from "../shuffle/block";
import type { ExecutorMessage, TaskDescription, TaskOutcome } from "./messages";
import { runTask, type Workplace } from "./task-runner";

export interface ExecutorLinks {
  toDriver(outcome: TaskOutcome): void;
  toExecutor(executor: number, message: ExecutorMessage): void;
}

/** Runs tasks in the order they were launched, and keeps the shuffle blocks they write. */
export class Executor {
  private readonly written = new Map<string, Block>();
  /** Copies of other executors' blocks, by the stage they were sent for. */
  private readonly fetched = new Map<number, Map<string, Block>>();
  private readonly waiting: TaskDescription[] = [];

  constructor(
    private readonly workplace: Workplace,
    private readonly links: ExecutorLinks,
  ) {}

  handle(message: ExecutorMessage): void {
    switch (message.type) {
      case "launchTask":
        this.waiting.push(message.task);
        break;
      case "files":
        this.workplace.files.hold(message.files);
        break;
      case "sendBlocks": {
        const blocks = message.blocks.map((id) =>
          this.written.get(blockName(id))!,
        );
        this.links.toExecutor(message.to, {
          type: "blocks",
          stage: message.stage,
          blocks,
        });
        break;
      }
      case "blocks": {
        const forStage =
          this.fetched.get(message.stage) ?? new Map<string, Block>();
        for (const block of message.blocks)
          forStage.set(blockName(block), block);
        this.fetched.set(message.stage, forStage);
        break;
      }
    }
    this.runReadyTasks();
  }

  private runReadyTasks(): void {
    while (this.waiting.length > 0) {
      const task = this.waiting[0];
      const inputs = task.inputs.map((id) => this.find(id, task.stage));
      if (!inputs.every((block) => block !== undefined)) return;
      this.waiting.shift();
      for (const stage of this.fetched.keys()) {
        if (stage < task.stage) this.fetched.delete(stage);
      }
      const { outcome, blocks } = runTask(task, inputs, this.workplace);
      for (const block of blocks) this.written.set(blockName(block), block);
      this.links.toDriver(outcome);
    }
  }

  private find(id: BlockId, stage: number): Block | undefined {
    const name = blockName(id);
    return this.fetched.get(stage)?.get(name) ?? this.written.get(name);
  }
}
