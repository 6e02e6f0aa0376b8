import type { StorageEvent } from "../../trace/cluster-events";
import type { ClassPath } from "../serializer/class-path";
import { Decoder } from "../serializer/decoder";
import { Encoder } from "../serializer/encoder";
import {
  cachedBlockName,
  type CachedBlockId,
  type PackedBlock,
  type UnpackedBlock,
} from "./cached-block";
import { estimateSize } from "./size-estimator";
import type { StorageLevel } from "./storage-level";

export type Place = "memory" | "disk";
export type Level = Pick<
  StorageLevel,
  "useDisk" | "useMemory" | "deserialized"
>;

interface Entry extends CachedBlockId {
  place: Place;
  useDisk: boolean;
  count: number;
  size: number;
  marks: PackedBlock["marks"];
  /** The very objects, or their bytes. */
  content: unknown[] | Uint8Array;
}

/** Each element is a record of its own, so a copy shares nothing between elements. */
export function packElements(
  classPath: ClassPath,
  elements: unknown[],
): Uint8Array {
  const encoder = new Encoder(classPath).write(elements.length);
  for (const element of elements) encoder.write(element);
  return encoder.finish();
}

export function unpackElements(
  classPath: ClassPath,
  bytes: Uint8Array,
): unknown[] {
  const decoder = new Decoder(classPath, bytes);
  return Array.from({ length: decoder.read() as number }, () => decoder.read());
}

/**
 * One executor's cached partitions. When memory is short, the least recently used make way, as
 * in Spark, though never for a block of their own RDD. The disk is simulated: bytes without a limit.
 */
export class BlockManager {
  /** Least recently used first. */
  private readonly entries = new Map<string, Entry>();
  private events: StorageEvent[] = [];

  constructor(
    private readonly executor: number,
    private readonly classPath: ClassPath,
    private readonly capacity = Infinity,
  ) {}

  get(id: CachedBlockId): (UnpackedBlock & { place: Place }) | undefined {
    const name = cachedBlockName(id);
    const entry = this.entries.get(name);
    if (!entry) return undefined;
    this.entries.delete(name);
    this.entries.set(name, entry);
    const { content, marks, place } = entry;
    return {
      elements: Array.isArray(content)
        ? content
        : unpackElements(this.classPath, content),
      marks,
      place,
    };
  }

  packed(id: CachedBlockId): PackedBlock | undefined {
    const entry = this.entries.get(cachedBlockName(id));
    return (
      entry && {
        rdd: id.rdd,
        partition: id.partition,
        bytes: this.bytesOf(entry.content),
        marks: entry.marks,
      }
    );
  }

  put(
    id: CachedBlockId,
    { elements, marks }: UnpackedBlock,
    level: Level,
    cause: "computed" | "replica",
  ): void {
    const { rdd, partition } = id;
    const content = level.deserialized ? elements : this.bytesOf(elements);
    const size = Array.isArray(content)
      ? estimateSize(content)
      : content.length;
    const entry: Entry = {
      rdd,
      partition,
      place: "memory",
      useDisk: level.useDisk,
      count: elements.length,
      size,
      marks,
      content,
    };
    if (level.useMemory && this.makeRoom(size, rdd)) this.store(entry, cause);
    else if (level.useDisk) this.store(this.onDisk(entry), cause);
    else
      this.events.push({
        type: "blockDropped",
        executor: this.executor,
        rdd,
        partition,
        reason: "noRoom",
      });
  }

  remove(ids: CachedBlockId[]): void {
    for (const id of ids) this.entries.delete(cachedBlockName(id));
  }

  /** What has happened since the last call, for the driver. */
  takeEvents(): StorageEvent[] {
    const { events } = this;
    this.events = [];
    return events;
  }

  private makeRoom(size: number, rdd: number): boolean {
    if (this.capacity === Infinity) return true;
    const inMemory = [...this.entries.values()].filter(
      ({ place }) => place === "memory",
    );
    let excess =
      inMemory.reduce((sum, entry) => sum + entry.size, size) - this.capacity;
    const victims: Entry[] = [];
    for (const entry of inMemory) {
      if (excess <= 0 || entry.rdd === rdd) continue;
      victims.push(entry);
      excess -= entry.size;
    }
    if (excess > 0) return false;
    for (const victim of victims) this.evict(victim);
    return true;
  }

  private evict(entry: Entry): void {
    if (entry.useDisk) return this.store(this.onDisk(entry), "evicted");
    const { rdd, partition } = entry;
    this.remove([entry]);
    this.events.push({
      type: "blockDropped",
      executor: this.executor,
      rdd,
      partition,
      reason: "evicted",
    });
  }

  private onDisk(entry: Entry): Entry {
    const content = this.bytesOf(entry.content);
    return { ...entry, place: "disk", content, size: content.length };
  }

  private store(entry: Entry, cause: "computed" | "replica" | "evicted"): void {
    const { rdd, partition, place, count, size } = entry;
    this.entries.set(cachedBlockName(entry), entry);
    this.events.push({
      type: "blockStored",
      executor: this.executor,
      rdd,
      partition,
      place,
      count,
      bytes: size,
      cause,
    });
  }

  private bytesOf(content: Entry["content"]): Uint8Array {
    return Array.isArray(content)
      ? packElements(this.classPath, content)
      : content;
  }
}
