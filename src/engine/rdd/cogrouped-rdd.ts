import { forEach, type Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import { portable } from "../serializer/portable";
import { Combiners } from "../shuffle/aggregator";
import { asPair } from "../values/pair";
import { List } from "../values/value";
import { CoPartitionedRDD } from "./co-partitioned-rdd";

/** For each key, one group of values from each parent. */
export class CoGroupedRDD extends CoPartitionedRDD {
  readonly className = "CoGroupedRDD";

  protected combine(inputs: Cursor[], task: TaskContext): Cursor {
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
