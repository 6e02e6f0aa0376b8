import type { BlockRecord, ElementRecord } from "../../trace/trace";
import { appendOnlyMapOrder } from "../collections/append-only-map-order";
import { END, type Cursor } from "../collections/cursor";
import { intOrder } from "../collections/int-order";
import { EngineError } from "../errors";
import type { Marks } from "../executor/marks";
import type { TaskEnvironment } from "../executor/task-context";
import { HashPartitioner, type Partitioner } from "../partitioner/partitioner";
import type { ShuffleDependency } from "../rdd/dependency";
import { Encoder } from "../serializer/encoder";
import type { Dialect } from "../values/dialect";
import { hashCode } from "../values/hash";
import { asPair, first, second } from "../values/pair";
import { preview } from "../values/text";
import { aggregate, type Combiners } from "./aggregator";
import type { Block } from "./block";

/** So that no block of a large shuffle is drawn empty. */
const RECORDED_IN_EVERY_BLOCK = 3;

interface Bucket {
  encoder: Encoder;
  count: number;
  elements: ElementRecord[];
  marks: Marks;
}

/** The map side of a shuffle: deals a partition's pairs into one block for each reducer. */
export function writeShuffle(
  input: Cursor,
  dependency: ShuffleDependency,
  task: TaskEnvironment,
): { block: Block; record: BlockRecord }[] {
  const { partitioner, mapSideCombine } = dependency;
  const { recorder } = task;
  const reducerOf = checked(partitioner, task.dialect);
  let pairs = input;
  if (mapSideCombine) {
    const combiners = aggregate(input, mapSideCombine, task);
    pairs = combiners.pairs(combinedOrder(combiners, reducerOf));
  }

  const buckets: Bucket[] = [];
  const sample = recorder.newSample();
  for (
    let element = pairs.next(), written = 0;
    element !== END;
    element = pairs.next()
  ) {
    const pair = asPair(element);
    const key = first(pair);
    const bucket = (buckets[reducerOf(key)] ??= {
      encoder: new Encoder(task.classPath),
      count: 0,
      elements: [],
      marks: new Map(),
    });
    bucket.encoder.write(key).write(second(pair));
    const index = bucket.count++;
    const early = written++ < sample.size || index < RECORDED_IN_EVERY_BLOCK;
    const recorded =
      (early || recorder.origin) && sample.offer(pair, index, early);
    if (recorded) {
      if (partitioner instanceof HashPartitioner) recorded.hash = hashCode(key);
      bucket.elements.push(recorded);
      bucket.marks.set(index, recorder.origin!);
    }
  }

  return buckets.flatMap(({ encoder, count, elements, marks }, reducer) => {
    const bytes = encoder.finish();
    const id = {
      shuffle: dependency.shuffleId,
      map: task.partitionId,
      reducer,
    };
    return {
      block: { ...id, mapTask: task.taskId, count, bytes, marks },
      record: { reducer, count, bytes: bytes.length, elements },
    };
  });
}

function checked(
  partitioner: Partitioner,
  dialect: Dialect,
): (key: unknown) => number {
  const count = partitioner.numPartitions();
  const checkKey =
    partitioner instanceof HashPartitioner ? dialect.checkKey : undefined;
  return (key) => {
    checkKey?.(key);
    const reducer = partitioner.getPartition(key);
    if (Number.isInteger(reducer) && reducer >= 0 && reducer < count)
      return reducer;
    throw count === 0
      ? new EngineError("ArithmeticException", "/ by zero", {
          advice: "A shuffle needs at least one partition.",
        })
      : new EngineError(
          "ArrayIndexOutOfBoundsException",
          `Index ${preview(reducer)} out of bounds for length ${count}`,
          {
            advice: `getPartition must return a whole number from 0 to ${count - 1}.`,
          },
        );
  };
}

/**
 * Spark writes combined pairs sorted by their keys' hash codes. Equal hashes stay in the order
 * of its map, which is keyed by (reducer, key). This decides who wins a slot on the reduce side.
 */
function combinedOrder(
  { index }: Combiners,
  reducerOf: (key: unknown) => number,
): Int32Array {
  const { keys, hashes } = index;
  const order = intOrder(hashes);
  const hasTies = order.some(
    (entry, i) => i > 0 && hashes[entry] === hashes[order[i - 1]],
  );
  if (!hasTies) return order;
  const inMap = appendOnlyMapOrder(
    keys.map((key) => hashCode([reducerOf(key), key])),
  );
  return intOrder(inMap.map((entry) => hashes[entry])).map((i) => inMap[i]);
}
