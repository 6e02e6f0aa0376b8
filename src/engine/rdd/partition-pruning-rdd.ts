import type { Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import { portable } from "../serializer/portable";
import { ListedDependency, type Dependency } from "./dependency";
import { RDD, type Partition } from "./rdd";

interface KeptPartition extends Partition {
  parent: Partition;
}

/** Only some of its parent's partitions. */
export class PartitionPruningRDD extends RDD<KeptPartition> {
  readonly className = "PartitionPruningRDD";

  constructor(
    private readonly parent: RDD,
    private readonly kept: number[],
  ) {
    super(parent.context);
  }

  protected getPartitions(): KeptPartition[] {
    return this.kept.map((kept, index) => ({
      index,
      parent: this.parent.partitions[kept],
    }));
  }

  protected override getDependencies(): Dependency[] {
    return [
      new ListedDependency(
        this.parent,
        (child) => [this.kept[child]],
        "rdd.PruneDependency",
      ),
    ];
  }

  compute(partition: KeptPartition, task: TaskContext): Cursor {
    return task.read(0, partition.parent);
  }
}
portable("PartitionPruningRDD", PartitionPruningRDD);
