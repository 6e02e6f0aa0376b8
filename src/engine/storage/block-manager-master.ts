import type { BlockStored, StorageEvent } from "../../trace/cluster-events";
import { cachedBlockName, type CachedBlockId } from "./cached-block";

/** The driver's knowledge of which executors hold each cached block. */
export class BlockManagerMaster {
  private readonly copies = new Map<string, Map<number, BlockStored>>();
  /** By RDD: the partitions that would be cached had no executor been lost and no memory run out. */
  private readonly computed = new Map<number, Set<number>>();

  apply(event: StorageEvent): void {
    const name = cachedBlockName(event);
    const copies = this.copies.get(name) ?? new Map<number, BlockStored>();
    this.copies.set(name, copies);
    this.computed.set(
      event.rdd,
      (this.computed.get(event.rdd) ?? new Set<number>()).add(event.partition),
    );
    if (event.type === "blockStored") copies.set(event.executor, event);
    else copies.delete(event.executor);
  }

  holders(id: CachedBlockId): number[] {
    return [...(this.copies.get(cachedBlockName(id))?.keys() ?? [])];
  }

  blocks(wanted: (block: BlockStored) => boolean): BlockStored[] {
    return [...this.copies.values()].flatMap((copies) =>
      [...copies.values()].filter(wanted),
    );
  }

  everComputed(rdd: number): Set<number> {
    return new Set(this.computed.get(rdd));
  }

  removeExecutor(executor: number): void {
    this.remove((block) => block.executor === executor);
  }

  /** Gives the blocks that were held. */
  removeRdd(rdd: number): BlockStored[] {
    this.computed.delete(rdd);
    return this.remove((block) => block.rdd === rdd);
  }

  private remove(unwanted: (block: BlockStored) => boolean): BlockStored[] {
    const blocks = this.blocks(unwanted);
    for (const block of blocks)
      this.copies.get(cachedBlockName(block))!.delete(block.executor);
    return blocks;
  }
}
