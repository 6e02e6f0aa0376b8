import { ArrayCursor, type Cursor } from "../collections/cursor";
import { portable } from "../serializer/portable";
import { RDD, type Partition } from "./rdd";

/** No elements, and no partitions either. */
export class EmptyRDD extends RDD {
  readonly className = "EmptyRDD";

  protected getPartitions(): Partition[] {
    return [];
  }

  compute(): Cursor {
    return new ArrayCursor([]);
  }
}
portable("EmptyRDD", EmptyRDD);
