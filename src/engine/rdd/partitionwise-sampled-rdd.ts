import type { Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import { FilterCursor } from "../operations/pipeline";
import { JavaRandom } from "../random/java-random";
import { bernoulliSampler } from "../random/sampling";
import { portable } from "../serializer/portable";
import { OneToOneDependency, type Dependency } from "./dependency";
import { RDD, type Partition } from "./rdd";

interface SeededPartition extends Partition {
  parent: Partition;
  seed: bigint;
}

/** A sample without replacement, each partition drawn with a seed of its own. */
export class PartitionwiseSampledRDD extends RDD<SeededPartition> {
  readonly className = "PartitionwiseSampledRDD";

  constructor(
    private readonly parent: RDD,
    private readonly fraction: number,
    private readonly seed: bigint,
  ) {
    super(parent.context, parent.partitioner);
  }

  protected getPartitions(): SeededPartition[] {
    const seeds = new JavaRandom(this.seed);
    return this.parent.partitions.map((parent) => ({
      index: parent.index,
      parent,
      seed: seeds.nextLong(),
    }));
  }

  protected override getDependencies(): Dependency[] {
    return [new OneToOneDependency(this.parent)];
  }

  compute({ parent, seed }: SeededPartition, task: TaskContext): Cursor {
    return new FilterCursor(
      task.read(0, parent),
      bernoulliSampler(this.fraction, seed),
    );
  }
}
portable("PartitionwiseSampledRDD", PartitionwiseSampledRDD);
