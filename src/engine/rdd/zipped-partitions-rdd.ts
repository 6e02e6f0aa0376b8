import type { Cursor } from "../collections/cursor";
import { illegalArgument } from "../errors";
import type { TaskContext } from "../executor/task-context";
import { portable } from "../serializer/portable";
import { OneToOneDependency, type Dependency } from "./dependency";
import { RDD, type Partition } from "./rdd";

interface ZippedPartition extends Partition {
  parents: Partition[];
}

export type ZipFunction = (inputs: Cursor[], task: TaskContext) => Cursor;

/** Applies a function to the partitions with the same index in two to four parents. */
export class ZippedPartitionsRDD extends RDD<ZippedPartition> {
  static override transient = [...RDD.transient, "parents"];
  readonly className: string;

  constructor(
    private readonly parents: RDD[],
    private readonly zip: ZipFunction,
    preservesPartitioning = false,
  ) {
    super(
      parents[0].context,
      preservesPartitioning ? parents[0].partitioner : undefined,
    );
    this.className = `ZippedPartitionsRDD${parents.length}`;
  }

  protected getPartitions(): ZippedPartition[] {
    const counts = this.parents.map((parent) => parent.partitions.length);
    if (counts.some((count) => count !== counts[0])) {
      throw illegalArgument(
        `Can't zip RDDs with unequal numbers of partitions: List(${counts.join(", ")})`,
        "To pair elements by position whatever their partitions, join on zipWithIndex.",
      );
    }
    return this.parents[0].partitions.map(({ index }) => ({
      index,
      parents: this.parents.map((parent) => parent.partitions[index]),
    }));
  }

  protected override getDependencies(): Dependency[] {
    return this.parents.map((parent) => new OneToOneDependency(parent));
  }

  compute({ parents }: ZippedPartition, task: TaskContext): Cursor {
    return this.zip(
      parents.map((parent, side) => task.read(side, parent)),
      task,
    );
  }
}
portable("ZippedPartitionsRDD", ZippedPartitionsRDD);
