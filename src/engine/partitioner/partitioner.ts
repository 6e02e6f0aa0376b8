import type { PartitionerRecord } from "../../trace/trace";
import { checkPartitions } from "../limits";
import { EngineError, requirement } from "../errors";
import { SITE } from "../serializer/closure";
import { portable, Serializable } from "../serializer/portable";
import { hashCode } from "../values/hash";
import { className } from "../values/value";

/** Decides which partition each key goes to. */
export abstract class Partitioner extends Serializable {
  abstract numPartitions(): number;
  abstract getPartition(key: unknown): number;

  /** RDDs with equal partitioners can meet without a shuffle. */
  equals(other: unknown): boolean {
    return this === other;
  }

  describe(): PartitionerRecord {
    return {
      kind: "custom",
      // A program's own may give a negative number, which makes no partitions.
      partitions: Math.max(0, this.numPartitions()),
      name: SITE in this.constructor ? className(this) : undefined,
    };
  }
}
portable("Partitioner", Partitioner);

export class HashPartitioner extends Partitioner {
  constructor(private readonly partitions: number) {
    super();
    requirement(
      partitions >= 0,
      `Number of partitions (${partitions}) cannot be negative.`,
    );
    checkPartitions(partitions);
  }

  numPartitions(): number {
    return this.partitions;
  }

  getPartition(key: unknown): number {
    if (this.partitions === 0 && key != null) throw divisionByZero();
    const remainder = hashCode(key) % this.partitions;
    return remainder < 0 ? remainder + this.partitions : remainder || 0;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof HashPartitioner && other.partitions === this.partitions
    );
  }

  hashCode(): number {
    return this.partitions;
  }

  override describe(): PartitionerRecord {
    return { kind: "hash", partitions: this.partitions };
  }

  override toString(): string {
    return `HashPartitioner(${this.partitions})`;
  }
}
portable("HashPartitioner", HashPartitioner);

function divisionByZero(): EngineError {
  return new EngineError("ArithmeticException", "/ by zero", {
    advice: "The partitioner has no partitions, so no key has a place.",
  });
}
