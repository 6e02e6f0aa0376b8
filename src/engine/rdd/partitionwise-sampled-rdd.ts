import type { Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import { repeating } from "../operations/pipeline";
import { JavaRandom } from "../random/java-random";
import { bernoulliSampler, poissonSampler } from "../random/sampling";
import { portable } from "../serializer/portable";
import { OneToOneDependency, type Dependency } from "./dependency";
import { RDD, type Partition } from "./rdd";

interface SeededPartition extends Partition {
  parent: Partition;
  seed: bigint;
}

interface Sampling {
  withReplacement: boolean;
  fraction: number;
  seed: bigint;
}

/** A sample, each partition drawn with a seed of its own. */
export class PartitionwiseSampledRDD extends RDD<SeededPartition> {
  readonly className = "PartitionwiseSampledRDD";

  constructor(
    private readonly parent: RDD,
    private readonly sampling: Sampling,
  ) {
    super(parent.context, parent.partitioner);
  }

  protected getPartitions(): SeededPartition[] {
    const seeds = new JavaRandom(this.sampling.seed);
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
    const { withReplacement, fraction } = this.sampling;
    const sampler = withReplacement ? poissonSampler : bernoulliSampler;
    return repeating(
      task.read(0, parent),
      task.recorder,
      sampler(fraction, seed),
    );
  }
}
portable("PartitionwiseSampledRDD", PartitionwiseSampledRDD);
