import { forEach, type Cursor } from "../collections/cursor";
import type { Origin } from "../executor/recorder";
import type { TaskContext } from "../executor/task-context";
import { portable } from "../serializer/portable";
import { Combiners } from "../shuffle/aggregator";
import { asPair } from "../values/pair";
import { List, listOf } from "../values/value";
import { CoPartitionedRDD } from "./co-partitioned-rdd";

/** Stands for a group until it has a value. */
const NONE = new List<unknown>();

/** For each key, one group of values from each parent. */
export class CoGroupedRDD extends CoPartitionedRDD {
  readonly className = "CoGroupedRDD";

  protected combine(inputs: Cursor[], task: TaskContext): Cursor {
    const groups = new Combiners<List<unknown>[]>(task);
    inputs.forEach((input, side) => {
      forEach(input, (element) => {
        const pair = asPair(element);
        const entry = groups.entryFor(pair[0]);
        if (entry === groups.values.length)
          groups.values.push(inputs.map(() => NONE));
        const sides = groups.values[entry];
        let members = sides[side];
        // A push would make room for 16 more, and most groups have one value.
        if (members === NONE) members = sides[side] = listOf([pair[1]]);
        else members.push(pair[1]);
        const { origin, memberOrigins } = task.recorder;
        if (origin)
          memberOrigins.set(
            members,
            (memberOrigins.get(members) ?? new Map<number, Origin>()).set(
              members.length - 1,
              origin,
            ),
          );
      });
    });
    for (const sides of groups.values)
      for (let side = 0; side < sides.length; side++)
        if (sides[side] === NONE) sides[side] = new List();
    return groups.pairs();
  }
}
portable("CoGroupedRDD", CoGroupedRDD);
