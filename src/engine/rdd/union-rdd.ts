import { concatenate, type Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import { portable } from "../serializer/portable";
import type { SparkContext } from "../spark-context";
import {
  OneToOneDependency,
  RangeDependency,
  type Dependency,
} from "./dependency";
import { RDD, type Partition } from "./rdd";

interface UnionPartition extends Partition {
  side: number;
  parent: Partition;
}

/** The parents' partitions, one list after another. */
export class UnionRDD extends RDD<UnionPartition> {
  readonly className = "UnionRDD";

  constructor(
    context: SparkContext,
    private readonly parents: RDD[],
  ) {
    super(context);
  }

  protected getPartitions(): UnionPartition[] {
    return this.parents
      .flatMap((rdd, side) =>
        rdd.partitions.map((parent) => ({ side, parent })),
      )
      .map((partition, index) => ({ index, ...partition }));
  }

  protected override getDependencies(): Dependency[] {
    let start = 0;
    return this.parents.map((parent) => {
      const { length } = parent.partitions;
      start += length;
      return new RangeDependency(parent, start - length, length);
    });
  }

  compute({ side, parent }: UnionPartition, task: TaskContext): Cursor {
    return task.read(side, parent);
  }
}
portable("UnionRDD", UnionRDD);

interface AlignedPartition extends Partition {
  parents: Partition[];
}

/** A union of parents with equal partitioners: each partition is the parents' own, in turn. */
export class PartitionerAwareUnionRDD extends RDD<AlignedPartition> {
  readonly className = "PartitionerAwareUnionRDD";

  constructor(private readonly parents: RDD[]) {
    super(parents[0].context, parents[0].partitioner);
  }

  protected getPartitions(): AlignedPartition[] {
    return this.parents[0].partitions.map(({ index }) => ({
      index,
      parents: this.parents.map((parent) => parent.partitions[index]),
    }));
  }

  protected override getDependencies(): Dependency[] {
    return this.parents.map((parent) => new OneToOneDependency(parent));
  }

  compute({ parents }: AlignedPartition, task: TaskContext): Cursor {
    return concatenate([...parents.entries()], ([side, parent]) =>
      task.read(side, parent),
    );
  }
}
portable("PartitionerAwareUnionRDD", PartitionerAwareUnionRDD);
