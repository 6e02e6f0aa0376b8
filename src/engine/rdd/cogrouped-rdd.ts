import { END, type Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import { portable } from "../serializer/portable";
import { Combiners } from "../shuffle/aggregator";
import { Groups } from "../shuffle/groups";
import { asPair, first, second } from "../values/pair";
import { CoPartitionedRDD } from "./co-partitioned-rdd";

/** For each key, one group of values from each parent. */
export class CoGroupedRDD extends CoPartitionedRDD {
  readonly className = "CoGroupedRDD";

  protected combine(inputs: Cursor[], task: TaskContext): Cursor {
    const { recorder } = task;
    const keys = new Combiners(task);
    const sides = inputs.map((input) => {
      const groups = new Groups();
      for (let next = input.next(); next !== END; next = input.next()) {
        const pair = asPair(next);
        groups.add(keys.entryFor(first(pair)), second(pair), recorder.origin);
      }
      return groups;
    });
    for (const groups of sides) groups.sort(keys.index.keys.length);
    return keys.pairsWith((entry) =>
      sides.map((groups) => groups.getRecorded(entry, recorder)),
    );
  }
}
portable("CoGroupedRDD", CoGroupedRDD);
