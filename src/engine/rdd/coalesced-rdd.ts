import { concatenate, type Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import { portable } from "../serializer/portable";
import { ListedDependency, type Dependency } from "./dependency";
import { groupPartitions } from "./partition-coalescer";
import { RDD, type Partition } from "./rdd";

interface Group extends Partition {
  parents: Partition[];
}

/** Fewer partitions, each made of whole parent partitions. */
export class CoalescedRDD extends RDD<Group> {
  readonly className = "CoalescedRDD";

  constructor(
    private readonly parent: RDD,
    private readonly maxPartitions: number,
  ) {
    super(parent.context);
  }

  protected getPartitions(): Group[] {
    const { parent } = this;
    const { scheduler } = this.context;
    const located = parent.partitions.map(({ index }) =>
      scheduler.locality.hasLocation(parent, index),
    );
    return groupPartitions(located, this.maxPartitions).map(
      (members, index) => ({
        index,
        parents: members.map((member) => parent.partitions[member]),
      }),
    );
  }

  protected override getDependencies(): Dependency[] {
    const parentsOf = (child: number) =>
      this.partitions[child].parents.map(({ index }) => index);
    return [
      new ListedDependency(this.parent, parentsOf, "rdd.CoalescedRDD$$anon$1"),
    ];
  }

  compute(group: Group, task: TaskContext): Cursor {
    return concatenate(group.parents, (parent) => task.read(0, parent));
  }
}
portable("CoalescedRDD", CoalescedRDD);
