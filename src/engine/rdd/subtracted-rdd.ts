import { END, forEach, type Cursor } from "../collections/cursor";
import { javaHashMapOrder } from "../collections/java-hash-map-order";
import { KeyIndex } from "../collections/key-index";
import type { Origin } from "../executor/recorder";
import type { TaskContext } from "../executor/task-context";
import { portable } from "../serializer/portable";
import { asPair } from "../values/pair";
import { CoPartitionedRDD } from "./co-partitioned-rdd";

/** The first parent's pairs whose keys the second lacks, grouped by key. */
export class SubtractedRDD extends CoPartitionedRDD {
  readonly className = "SubtractedRDD";

  protected combine(
    [kept, unwanted]: Cursor[],
    { recorder }: TaskContext,
  ): Cursor {
    const index = new KeyIndex();
    const groups: { pair: unknown; origin?: Origin }[][] = [];
    forEach(kept, (pair) => {
      const [key, value] = asPair(pair);
      const entry = index.add(key);
      (groups[entry] ??= []).push({
        // Equal keys can look different, as Sets do, and the first stands for all.
        pair: [index.keys[entry], value],
        origin: recorder.origin,
      });
    });
    const removed = new Set<number>();
    forEach(unwanted, (pair) => {
      const entry = index.find(asPair(pair)[0]);
      if (entry !== undefined) removed.add(entry);
    });

    const survivors = javaHashMapOrder(index.keys, { removed: [...removed] })
      .flatMap((entry) => groups[entry])
      .values();
    return {
      next() {
        const { value } = survivors.next();
        recorder.origin = value?.origin;
        return value ? value.pair : END;
      },
    };
  }
}
portable("SubtractedRDD", SubtractedRDD);
