import type { Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import type { Partitioner } from "../partitioner/partitioner";
import {
  OneToOneDependency,
  ShuffleDependency,
  type Dependency,
} from "./dependency";
import { indexedPartitions, RDD, type Partition } from "./rdd";

interface CoPartition extends Partition {
  /** For each parent: its own partition if it is read narrowly, else null. */
  parents: (Partition | null)[];
}

/** Brings each key of several parents to one partition. A parent already in place is not shuffled. */
export abstract class CoPartitionedRDD extends RDD<CoPartition> {
  static override transient = [...RDD.transient, "parents"];
  declare readonly partitioner: Partitioner;

  constructor(
    private readonly parents: RDD[],
    partitioner: Partitioner,
  ) {
    super(parents[0].context, partitioner);
  }

  protected abstract combine(inputs: Cursor[], task: TaskContext): Cursor;

  protected getPartitions(): CoPartition[] {
    return indexedPartitions(this.partitioner.numPartitions()).map(
      ({ index }) => ({
        index,
        parents: this.dependencies.map((dependency) =>
          dependency instanceof ShuffleDependency
            ? null
            : dependency.rdd.partitions[index],
        ),
      }),
    );
  }

  protected override getDependencies(): Dependency[] {
    return this.parents.map((parent) =>
      parent.partitioner?.equals(this.partitioner)
        ? new OneToOneDependency(parent)
        : new ShuffleDependency(parent, this.partitioner, this.call),
    );
  }

  compute(partition: CoPartition, task: TaskContext): Cursor {
    const inputs = partition.parents.map((parent, side) =>
      task.read(side, parent ?? partition),
    );
    return this.combine(inputs, task);
  }
}
