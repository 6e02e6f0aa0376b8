import type { Call } from "../../trace/trace";
import type { Partitioner } from "../partitioner/partitioner";
import { portable, Serializable } from "../serializer/portable";
import type { Aggregator } from "../shuffle/aggregator";
import type { RDD } from "./rdd";

export type Dependency = NarrowDependency | ShuffleDependency;

/** Each child partition reads whole parent partitions, known in advance, in the same task. */
export abstract class NarrowDependency extends Serializable {
  /** Its class in Spark, below `org.apache.spark`. */
  abstract readonly sparkClass: string;

  constructor(readonly rdd: RDD) {
    super();
  }

  abstract parentPartitions(child: number): number[];
}

export class OneToOneDependency extends NarrowDependency {
  readonly sparkClass = "OneToOneDependency";

  parentPartitions(child: number): number[] {
    return [child];
  }
}
portable("OneToOneDependency", OneToOneDependency);

/** The parent's partitions appear in the child from `start` on, as in a union. */
export class RangeDependency extends NarrowDependency {
  readonly sparkClass = "RangeDependency";

  constructor(
    rdd: RDD,
    private readonly start: number,
    private readonly length: number,
  ) {
    super(rdd);
  }

  parentPartitions(child: number): number[] {
    const index = child - this.start;
    return index >= 0 && index < this.length ? [index] : [];
  }
}
portable("RangeDependency", RangeDependency);

/** Each child partition reads the parent partitions listed for it. */
export class ListedDependency extends NarrowDependency {
  static transient = ["parentsOf"];

  constructor(
    rdd: RDD,
    private readonly parentsOf: (child: number) => number[],
    readonly sparkClass: string,
  ) {
    super(rdd);
  }

  parentPartitions(child: number): number[] {
    return this.parentsOf(child);
  }
}
portable("ListedDependency", ListedDependency);

/** Each child partition reads a slice of every parent partition, so a stage ends here. */
export class ShuffleDependency extends Serializable {
  /** A reducer needs only the blocks, so the map side's lineage does not travel with it. */
  static transient = ["rdd"];
  readonly sparkClass = "ShuffleDependency";
  readonly shuffleId: number;

  constructor(
    readonly rdd: RDD,
    readonly partitioner: Partitioner,
    /** The call that asked for the shuffle. */
    readonly call: Call,
    /** Set when values are combined before they are written. */
    readonly mapSideCombine?: Aggregator,
  ) {
    super();
    this.shuffleId = rdd.context.newShuffleId();
  }
}
portable("ShuffleDependency", ShuffleDependency);
