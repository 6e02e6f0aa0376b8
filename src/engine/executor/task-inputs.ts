import { append } from "../../trace/append";
import type { StoredSource } from "../../trace/trace";
import { EngineError } from "../errors";
import type { Block } from "../shuffle/block";
import { unpackElements } from "../storage/block-manager";
import type {
  CachedBlockId,
  PackedBlock,
  UnpackedBlock,
} from "../storage/cached-block";
import type { Delivery, TaskDescription } from "./messages";
import type { Workplace } from "./task-runner";

/** What the executor gathered for a task. */
export interface Supplies {
  /** One for each of its `inputs`. A block is missing if its executor died before sending it. */
  blocks: (Block | undefined)[];
  delivered: Delivery[];
}

class FetchFailure extends EngineError {
  constructor(
    readonly shuffle: number,
    reducer: number,
  ) {
    super(
      "MetadataFetchFailedException",
      `Missing an output location for shuffle ${shuffle} partition ${reducer}`,
    );
  }
}

const isBlock = (id: CachedBlockId) => (block: PackedBlock) =>
  block.rdd === id.rdd && block.partition === id.partition;

/** The data that a task can read without computing it. */
export class TaskInputs {
  fetchFailure?: FetchFailure;
  private readonly byReducer = new Map<string, Supplies["blocks"]>();

  constructor(
    private readonly task: TaskDescription,
    private readonly supplies: Supplies,
    private readonly workplace: Workplace,
  ) {
    task.inputs.forEach(({ shuffle, reducer }, i) =>
      append(this.byReducer, `${shuffle} ${reducer}`, supplies.blocks[i]),
    );
  }

  /** The blocks for one reducer, by ascending map partition. */
  shuffleBlocks(shuffle: number, reducer: number): Block[] {
    const { incompleteShuffles } = this.task;
    const blocks = this.byReducer.get(`${shuffle} ${reducer}`) ?? [];
    if (
      blocks.every((block) => block !== undefined) &&
      !incompleteShuffles.includes(shuffle)
    )
      return blocks;
    throw (this.fetchFailure = new FetchFailure(shuffle, reducer));
  }

  /** From this executor, or else from one that sent it. */
  cached(
    id: CachedBlockId,
  ): { block: UnpackedBlock; source: StoredSource } | undefined {
    const { executor, blockManager } = this.workplace;
    const own = blockManager.get(id);
    if (own) return { block: own, source: { place: own.place, executor } };
    for (const { from, cached } of this.supplies.delivered) {
      const copy = cached.find(isBlock(id));
      if (copy)
        return {
          block: this.unpack(copy),
          source: { place: "remote", executor: from },
        };
    }
    return undefined;
  }

  checkpoint(id: CachedBlockId): UnpackedBlock | undefined {
    const saved = this.task.checkpoints.find(isBlock(id));
    return saved && this.unpack(saved);
  }

  private unpack({ bytes, marks }: PackedBlock): UnpackedBlock {
    return { elements: unpackElements(this.workplace.classPath, bytes), marks };
  }
}
