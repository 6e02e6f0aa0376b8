import { END, type Cursor } from "../collections/cursor";
import { joinOrigins, type Origin } from "../executor/recorder";
import type { TaskContext } from "../executor/task-context";
import { checkLimit, checkPartitions, LIMITS } from "../limits";
import { portable } from "../serializer/portable";
import { ListedDependency, type Dependency } from "./dependency";
import { RDD, type Partition } from "./rdd";

interface CartesianPartition extends Partition {
  left: Partition;
  right: Partition;
}

/** Every pair of elements, with one partition for each pair of partitions. */
export class CartesianRDD extends RDD<CartesianPartition> {
  static override transient = [...RDD.transient, "left", "right"];
  readonly className = "CartesianRDD";

  constructor(
    private readonly left: RDD,
    private readonly right: RDD,
  ) {
    super(left.context);
  }

  protected getPartitions(): CartesianPartition[] {
    const [lefts, rights] = [this.left.partitions, this.right.partitions];
    checkPartitions(lefts.length * rights.length);
    return lefts
      .flatMap((left) => rights.map((right) => ({ left, right })))
      .map((sides, index) => ({ index, ...sides }));
  }

  protected override getDependencies(): Dependency[] {
    return (["left", "right"] as const).map(
      (side, index) =>
        new ListedDependency(
          this[side],
          (child) => [this.partitions[child][side].index],
          `rdd.CartesianRDD$$anon$${index + 1}`,
        ),
    );
  }

  /** As in Spark, the right partition is computed again for each element of the left. */
  compute({ left, right }: CartesianPartition, task: TaskContext): Cursor {
    const { recorder } = task;
    const lefts = task.read(0, left);
    const rightOrigins = new Map<number, Origin>();
    let row:
      | { element: unknown; origin?: Origin; rights: Cursor; column: number }
      | undefined;
    let pairs = 0;
    return {
      next() {
        for (;;) {
          recorder.origin = undefined;
          const partner = row ? row.rights.next() : END;
          if (row && partner !== END) {
            if (recorder.origin) rightOrigins.set(row.column, recorder.origin);
            recorder.origin = joinOrigins(
              row.origin,
              rightOrigins.get(row.column++),
            );
            return [row.element, partner];
          }
          checkLimit(
            (pairs += row?.column ?? 0),
            LIMITS.pairs,
            "pairs in one partition of a cartesian product",
            "Make the two sides smaller first, or join them by a key.",
          );
          const element = lefts.next();
          if (element === END) return END;
          const { origin } = recorder;
          const rights = row ? task.readAgain(1, right) : task.read(1, right);
          row = { element, origin, rights, column: 0 };
        }
      },
    };
  }
}
portable("CartesianRDD", CartesianRDD);
