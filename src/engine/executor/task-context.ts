import type { Cursor } from "../collections/cursor";
import type { FileSystem } from "../files/file-system";
import { ShuffleDependency } from "../rdd/dependency";
import type { Partition, RDD } from "../rdd/rdd";
import type { ClassPath } from "../serializer/class-path";
import type { Block } from "../shuffle/block";
import { readBlocks } from "../shuffle/shuffle-reader";
import type { Dialect } from "../values/dialect";
import { Tap, type Computation, type Recorder } from "./recorder";

/** What all the partitions of one task share. */
export interface TaskEnvironment {
  taskId: number;
  partitionId: number;
  classPath: ClassPath;
  dialect: Dialect;
  files: FileSystem;
  recorder: Recorder;
  /** The blocks for one reducer, by ascending map partition. */
  blocks(shuffle: number, reducer: number): Block[];
}

/** What an RDD is handed to compute one partition: the task, and the way to its parents. */
export interface TaskContext extends TaskEnvironment {
  /** A parent's partition or, through a shuffle dependency, the pairs fetched for `partition`. */
  read(dependency: number, partition: Partition): Cursor;
  /** Computes a narrow parent's partition once more. The trace keeps only how often. */
  readAgain(dependency: number, partition: Partition): Cursor;
}

/** Opens a partition, and so the pipeline behind it. */
export function openPartition(
  rdd: RDD,
  partition: Partition,
  task: TaskEnvironment,
  reader?: { computation: Computation; dependency: number },
): Cursor {
  const { recorder, classPath } = task;
  const link = reader && {
    record: reader.computation.position,
    dependency: reader.dependency,
  };
  const computation = recorder.begin(rdd.id, partition.index, link);

  const read = (dependency: number, wanted: Partition): Cursor => {
    const edge = rdd.dependencies[dependency];
    if (edge instanceof ShuffleDependency) {
      const blocks = task.blocks(edge.shuffleId, wanted.index);
      return readBlocks(blocks, {
        classPath,
        recorder,
        reader: computation,
        dependency,
      });
    }
    return openPartition(edge.rdd, wanted, task, { computation, dependency });
  };

  const readAgain = (dependency: number, wanted: Partition): Cursor => {
    computation.record.rereads = (computation.record.rereads ?? 0) + 1;
    return openPartition(rdd.dependencies[dependency].rdd, wanted, {
      ...task,
      recorder: recorder.muted(),
    });
  };

  try {
    const source = rdd.compute(partition, { ...task, read, readAgain });
    return new Tap(
      source,
      computation,
      reader?.computation ?? recorder.sink,
      recorder,
    );
  } catch (error) {
    recorder.blame(error, computation);
    throw error;
  }
}
