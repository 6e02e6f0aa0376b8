import { ArrayCursor, type Cursor } from "../collections/cursor";
import { illegalArgument } from "../errors";
import { checkPartitions } from "../limits";
import { portable } from "../serializer/portable";
import type { SparkContext } from "../spark-context";
import { RDD, type Partition } from "./rdd";

interface Slice extends Partition {
  elements: unknown[];
}

/** A driver collection, cut into slices. Each task is sent only its own. */
export class ParallelCollectionRDD extends RDD<Slice> {
  static override transient = [...RDD.transient, "elements"];
  readonly className = "ParallelCollectionRDD";

  constructor(
    context: SparkContext,
    private readonly elements: unknown[],
    private readonly slices: number,
  ) {
    super(context);
  }

  protected getPartitions(): Slice[] {
    const { elements, slices } = this;
    if (slices < 1)
      throw illegalArgument("Positive number of partitions required");
    checkPartitions(slices);
    const start = (slice: number) =>
      Math.floor((slice * elements.length) / slices);
    return Array.from({ length: slices }, (_, index) => ({
      index,
      elements: elements.slice(start(index), start(index + 1)),
    }));
  }

  compute(slice: Slice): Cursor {
    return new ArrayCursor(slice.elements);
  }
}
portable("ParallelCollectionRDD", ParallelCollectionRDD);
