import type { PartitionerRecord } from "../../trace/trace";
import { portable } from "../serializer/portable";
import { equals } from "../values/equality";
import { hashCode } from "../values/hash";
import type { Ordering } from "../values/ordering";
import { preview } from "../values/text";
import { Partitioner } from "./partitioner";

const RECORDED_BOUNDS = 256;

/** Sends each key to the first range whose upper bound is not below it. */
export class RangePartitioner extends Partitioner {
  constructor(
    private readonly bounds: unknown[],
    private readonly ascending: boolean,
    private readonly ordering: Ordering,
  ) {
    super();
  }

  numPartitions(): number {
    return this.bounds.length + 1;
  }

  getPartition(key: unknown): number {
    let [low, high] = [0, this.bounds.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.ordering(key, this.bounds[middle]) > 0) low = middle + 1;
      else high = middle;
    }
    return this.ascending ? low : this.bounds.length - low;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof RangePartitioner &&
      other.ascending === this.ascending &&
      equals(other.bounds, this.bounds)
    );
  }

  hashCode(): number {
    return [...this.bounds, this.ascending].reduce<number>(
      (hash, part) => (Math.imul(hash, 31) + hashCode(part)) | 0,
      1,
    );
  }

  override describe(): PartitionerRecord {
    const bounds = this.bounds
      .slice(0, RECORDED_BOUNDS)
      .map((bound) => preview(bound));
    return {
      kind: "range",
      partitions: this.numPartitions(),
      bounds,
      descending: !this.ascending,
    };
  }

  override toString(): string {
    return `RangePartitioner(${this.numPartitions()})`;
  }
}
portable("RangePartitioner", RangePartitioner);
