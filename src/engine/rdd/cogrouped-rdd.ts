import { forEach, type Cursor } from "../collections/cursor";
import type { Origin } from "../executor/recorder";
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
        const members = (groups.values[entry] ??= inputs.map(() => new List()))[
          side
        ];
        const { origin, memberOrigins } = task.recorder;
        if (origin)
          memberOrigins.set(
            members,
            (memberOrigins.get(members) ?? new Map<number, Origin>()).set(
              members.length,
              origin,
            ),
          );
        members.push(value);
      });
    });
    return groups.pairs();
  }
}
portable("CoGroupedRDD", CoGroupedRDD);
