import type { Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import { counting } from "../operations/actions";
import { MapCursor } from "../operations/pipeline";
import { portable } from "../serializer/portable";
import { OneToOneDependency, type Dependency } from "./dependency";
import { RDD, type Partition } from "./rdd";

interface NumberedPartition extends Partition {
  parent: Partition;
  start: number;
}

/** Numbers its parent's elements. Making it runs a job, to count every partition but the last. */
export class ZippedWithIndexRDD extends RDD<NumberedPartition> {
  static override transient = [...RDD.transient, "parent", "starts"];
  readonly className = "ZippedWithIndexRDD";
  private readonly starts = [0];

  constructor(private readonly parent: RDD) {
    super(parent.context);
    const counted = [...parent.partitions.keys()].slice(0, -1);
    if (counted.length === 0) return;
    for (const size of this.context.runJob(parent, counting, counted))
      this.starts.push(this.starts.at(-1)! + size);
  }

  protected getPartitions(): NumberedPartition[] {
    return this.parent.partitions.map((parent, index) => ({
      index,
      parent,
      start: this.starts[index],
    }));
  }

  protected override getDependencies(): Dependency[] {
    return [new OneToOneDependency(this.parent)];
  }

  compute({ parent, start }: NumberedPartition, task: TaskContext): Cursor {
    let index = start;
    return new MapCursor(task.read(0, parent), (element) => [
      element,
      task.dialect.long(index++),
    ]);
  }
}
portable("ZippedWithIndexRDD", ZippedWithIndexRDD);
