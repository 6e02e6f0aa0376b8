import type { RddFacts } from "../../trace/logged";
import {
  brief,
  type BlockSizes,
  type RddInfo,
  type StorageLevel,
} from "./events";

/** All that the log has said of an RDD. Each stage describes it again, as it is by then. */
export interface HeardRdd {
  id: number;
  className?: string;
  name?: string;
  scope?: Scope;
  callSite: string;
  partitions?: number;
  /** Those it was made with. Unknown if it was checkpointed before any stage had it. */
  parents: number[];
  /** The one parent that is younger than it, and how many tasks had ended when that was heard. */
  checkpoint?: { rdd: number; afterTasks: number };
  storageLevel?: string;
  isUnpersisted?: boolean;
  /** By partition, then by executor: the block as it was last stored. */
  blocks?: Map<number, Map<string, BlockSizes>>;
}

/** One call of the RDD API, or one operator of a query's plan. */
export interface Scope {
  id: string;
  name: string;
}

const CLASS_NAME = /^(?=[A-Z])\w*RDD\w*$/;

export class HeardRdds extends Map<number, HeardRdd> {
  hear(info: RddInfo, afterTasks: number): void {
    const [id, parents] = [info["RDD ID"], info["Parent IDs"]];
    const rdd = this.get(id) ?? {
      id,
      scope: scopeOf(info.Scope),
      callSite: shortForm(info.Callsite ?? ""),
      partitions: info["Number of Partitions"] ?? undefined,
      parents: parents.filter((parent) => parent < id),
    };
    this.set(id, rdd);
    const name = brief(info.Name);
    if (name) rdd[CLASS_NAME.test(name) ? "className" : "name"] = name;
    if (parents.length === 1 && parents[0] > id)
      rdd.checkpoint ??= { rdd: parents[0], afterTasks };
    const level = levelName(info["Storage Level"]);
    rdd.storageLevel = level ?? rdd.storageLevel;
  }

  /** Only an RDD's blocks count, and a removal comes as a block of no size. */
  hearBlock(block: string, executor: string, sizes: BlockSizes): void {
    const [, id, partition] =
      /^rdd_(\d+)_(\d+)$/.exec(block)?.map(Number) ?? [];
    const rdd = this.get(id);
    if (!rdd || sizes["Memory Size"] + sizes["Disk Size"] === 0) return;
    const copies = (rdd.blocks ??= new Map()).get(partition) ?? new Map();
    rdd.blocks.set(partition, copies.set(executor, sizes));
  }
}

export function storedOf({ blocks }: HeardRdd): RddFacts["stored"] {
  if (!blocks) return undefined;
  const all = [...blocks.values()].flatMap((copies) => [...copies.values()]);
  const total = (size: keyof BlockSizes) =>
    all.reduce((sum, sizes) => sum + sizes[size], 0);
  return {
    partitions: blocks.size,
    memoryBytes: total("Memory Size"),
    diskBytes: total("Disk Size"),
  };
}

/** With `spark.eventLog.longForm.enabled`, a call site is a stack: Spark's method, then its caller. */
function shortForm(callSite: string): string {
  const [top, caller = ""] = callSite.split("\n", 2).map(brief);
  const [, method] = /\.([^.(]+)\(.*\)$/.exec(top ?? "") ?? [];
  const [, place] = /\((.*:\d+)\)$/.exec(caller) ?? [];
  return method && caller
    ? `${method} at ${place ?? "unknown:0"}`
    : (top ?? "");
}

/** Spark writes a scope as JSON inside a string. */
export function scopeOf(json: string | null | undefined): Scope | undefined {
  try {
    const { id, name } = JSON.parse(json ?? "{}");
    return typeof id === "string" && typeof name === "string"
      ? { id, name: brief(name)?.trim() ?? "" }
      : undefined;
  } catch {
    return undefined;
  }
}

/** As `StorageLevel` names its constants. Undefined for `NONE`. */
export function levelName(level?: StorageLevel | null): string | undefined {
  if (!level || !(level["Use Memory"] || level["Use Disk"])) return undefined;
  const copies = level.Replication > 1 ? `_${level.Replication}` : "";
  if (level["Use Off Heap"]) return `OFF_HEAP${copies}`;
  if (!level["Use Memory"]) return `DISK_ONLY${copies}`;
  const place = level["Use Disk"] ? "MEMORY_AND_DISK" : "MEMORY_ONLY";
  return `${place}${level.Deserialized ? "" : "_SER"}${copies}`;
}
