import { forEach, type Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import type { Partitioner } from "../partitioner/partitioner";
import { portable } from "../serializer/portable";
import { Combiners } from "../shuffle/aggregator";
import { asPair } from "../values/pair";
import { List } from "../values/value";
import {
  OneToOneDependency,
  ShuffleDependency,
  type Dependency,
} from "./dependency";
import { indexedPartitions, RDD, type Partition } from "./rdd";

interface CoGroupPartition extends Partition {
  /** For each parent: its own partition if it is read narrowly, else null. */
  parents: (Partition | null)[];
}

/** For each key, one group of values from each parent. A parent already in place is not shuffled. */
export class CoGroupedRDD extends RDD<CoGroupPartition> {
  static override transient = [...RDD.transient, "parents"];
  readonly className = "CoGroupedRDD";
  declare readonly partitioner: Partitioner;

  constructor(
    private readonly parents: RDD[],
    partitioner: Partitioner,
  ) {
    super(parents[0].context, partitioner);
  }

  protected getPartitions(): CoGroupPartition[] {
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

  compute(partition: CoGroupPartition, task: TaskContext): Cursor {
    const inputs = partition.parents.map((parent, side) =>
      task.read(side, parent ?? partition),
    );
    const groups = new Combiners<List<unknown>[]>(task);
    inputs.forEach((input, side) => {
      forEach(input, (element) => {
        const [key, value] = asPair(element);
        const entry = groups.entryFor(key);
        (groups.values[entry] ??= inputs.map(() => new List()))[side].push(
          value,
        );
      });
    });
    return groups.pairs();
  }
}
portable("CoGroupedRDD", CoGroupedRDD);
