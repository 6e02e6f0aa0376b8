import { portable, Serializable } from "../serializer/portable";

/** Where, in what form and how many times an RDD's computed partitions are kept. */
export class StorageLevel extends Serializable {
  constructor(
    readonly useDisk: boolean,
    readonly useMemory: boolean,
    readonly useOffHeap: boolean,
    readonly deserialized: boolean,
    readonly replication = 1,
  ) {
    super();
  }

  get keepsBlocks(): boolean {
    return this.useDisk || this.useMemory;
  }

  /** As `toDebugString` has it. */
  description(): string {
    const memory = this.useOffHeap ? "Memory (off heap)" : "Memory";
    const form = this.deserialized ? "Deserialized" : "Serialized";
    return [
      this.useDisk && "Disk",
      this.useMemory && memory,
      form,
      `${this.replication}x Replicated`,
    ]
      .filter(Boolean)
      .join(" ");
  }

  equals(other: unknown): boolean {
    return other instanceof StorageLevel && String(other) === String(this);
  }

  override toString(): string {
    const flags = {
      disk: this.useDisk,
      memory: this.useMemory,
      offheap: this.useOffHeap,
      deserialized: this.deserialized,
    };
    const set = Object.entries(flags).flatMap(([name, isSet]) =>
      isSet ? name : [],
    );
    return `StorageLevel(${[...set, `${this.replication} replicas`].join(", ")})`;
  }
}
portable("StorageLevel", StorageLevel);

const NAMES = [
  "NONE",
  "DISK_ONLY",
  "DISK_ONLY_2",
  "DISK_ONLY_3",
  "MEMORY_ONLY",
  "MEMORY_ONLY_2",
  "MEMORY_ONLY_SER",
  "MEMORY_ONLY_SER_2",
  "MEMORY_AND_DISK",
  "MEMORY_AND_DISK_2",
  "MEMORY_AND_DISK_SER",
  "MEMORY_AND_DISK_SER_2",
  "OFF_HEAP",
] as const;

function spelledBy(name: string): StorageLevel {
  if (name === "OFF_HEAP") return new StorageLevel(true, true, true, false);
  const has = (word: string) => name.includes(word);
  return new StorageLevel(
    has("DISK"),
    has("MEMORY"),
    false,
    has("MEMORY") && !has("SER"),
    Number(/\d$/.exec(name)?.[0] ?? 1),
  );
}

export const STORAGE_LEVELS = Object.fromEntries(
  NAMES.map((name) => [
    name,
    portable(`StorageLevel.${name}`, spelledBy(name)),
  ]),
) as Record<(typeof NAMES)[number], StorageLevel>;

/** The constant's name, if it is one of Spark's. */
export function levelName(level: StorageLevel): string {
  return (
    NAMES.find((name) => STORAGE_LEVELS[name].equals(level)) ??
    level.description()
  );
}
