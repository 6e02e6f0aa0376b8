import type { Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import { portable } from "../serializer/portable";
import { OneToOneDependency, type Dependency } from "./dependency";
import { RDD, type Partition } from "./rdd";

export type PartitionFunction = (
  input: Cursor,
  index: number,
  task: TaskContext,
) => Cursor;

/** Applies a function to each partition of its parent: `map`, `filter` and most others. */
export class MapPartitionsRDD extends RDD {
  readonly className = "MapPartitionsRDD";

  constructor(
    private readonly parent: RDD,
    private readonly transform: PartitionFunction,
    preservesPartitioning = false,
  ) {
    super(
      parent.context,
      preservesPartitioning ? parent.partitioner : undefined,
    );
  }

  protected getPartitions(): Partition[] {
    return this.parent.partitions;
  }

  protected override getDependencies(): Dependency[] {
    return [new OneToOneDependency(this.parent)];
  }

  compute(partition: Partition, task: TaskContext): Cursor {
    return this.transform(task.read(0, partition), partition.index, task);
  }
}
portable("MapPartitionsRDD", MapPartitionsRDD);
