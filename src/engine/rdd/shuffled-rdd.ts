import type { Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import type { Partitioner } from "../partitioner/partitioner";
import { portable } from "../serializer/portable";
import { aggregate, type Aggregator } from "../shuffle/aggregator";
import { groupValues } from "../shuffle/groups";
import { sortPairs } from "../shuffle/sorter";
import type { Ordering } from "../values/ordering";
import { ShuffleDependency, type Dependency } from "./dependency";
import { indexedPartitions, RDD, type Partition } from "./rdd";

interface ShuffleOptions {
  aggregator?: Aggregator;
  mapSideCombine?: boolean;
  groups?: boolean;
  keyOrdering?: Ordering;
}

/** The reduce side of a shuffle: pairs as they arrive, or grouped, aggregated or sorted. */
export class ShuffledRDD extends RDD {
  static override transient = [...RDD.transient, "parent"];
  readonly className = "ShuffledRDD";
  declare readonly partitioner: Partitioner;

  constructor(
    private readonly parent: RDD,
    partitioner: Partitioner,
    private readonly options: ShuffleOptions = {},
  ) {
    super(parent.context, partitioner);
  }

  protected getPartitions(): Partition[] {
    return indexedPartitions(this.partitioner.numPartitions());
  }

  protected override getDependencies(): Dependency[] {
    const { aggregator, mapSideCombine } = this.options;
    const combine = mapSideCombine ? aggregator : undefined;
    return [
      new ShuffleDependency(this.parent, this.partitioner, this.call, combine),
    ];
  }

  compute(partition: Partition, task: TaskContext): Cursor {
    const { aggregator, mapSideCombine, groups, keyOrdering } = this.options;
    const fetched = task.read(0, partition);
    if (groups) return groupValues(fetched, task);
    if (aggregator) {
      return aggregate(
        fetched,
        mapSideCombine ? merging(aggregator) : aggregator,
        task,
      ).pairs();
    }
    return keyOrdering ? sortPairs(fetched, keyOrdering, task) : fetched;
  }
}
portable("ShuffledRDD", ShuffledRDD);

/** After a map-side combine, what arrives is combiners already. */
function merging({ mergeCombiners }: Aggregator): Aggregator {
  return {
    createCombiner: (combiner) => combiner,
    mergeValue: mergeCombiners,
    mergeCombiners,
  };
}
