import { END, forEach, type Cursor } from "../collections/cursor";
import type { FileSystem } from "../files/file-system";
import { ShuffleDependency } from "../rdd/dependency";
import type { Partition, RDD } from "../rdd/rdd";
import type { ClassPath } from "../serializer/class-path";
import { readBlocks } from "../shuffle/shuffle-reader";
import type { BlockManager } from "../storage/block-manager";
import type { CachedBlockId, UnpackedBlock } from "../storage/cached-block";
import type { Dialect } from "../values/dialect";
import { MarkReader } from "./marks";
import {
  paged,
  Tap,
  type Computation,
  type Consumer,
  type Recorder,
} from "./recorder";
import type { TaskInputs } from "./task-inputs";

/** What all the partitions of one task share. */
export interface TaskEnvironment {
  taskId: number;
  partitionId: number;
  classPath: ClassPath;
  dialect: Dialect;
  files: FileSystem;
  recorder: Recorder;
  inputs: TaskInputs;
  blockManager: BlockManager;
}

/** What an RDD is handed to compute one partition: the task, and the way to its parents. */
export interface TaskContext extends TaskEnvironment {
  /** A parent's partition or, through a shuffle dependency, the pairs fetched for `partition`. */
  read(dependency: number, partition: Partition): Cursor;
  /** Computes a narrow parent's partition once more. The trace keeps only how often. */
  readAgain(dependency: number, partition: Partition): Cursor;
  readCheckpoint(id: CachedBlockId): Cursor | undefined;
  /** For code that takes a whole partition: which input made which output is not known. */
  withoutOrigins(output: Cursor): Cursor;
}

/** Opens a partition, and so the pipeline behind it, unless it is cached. */
export function openPartition(
  rdd: RDD,
  partition: Partition,
  task: TaskEnvironment,
  reader?: { computation: Computation; dependency: number },
): Cursor {
  const { recorder } = task;
  const link = reader && {
    record: reader.computation.position,
    dependency: reader.dependency,
  };
  const computation = recorder.begin(rdd.id, partition.index, link);
  const consumer = reader?.computation ?? recorder.sink;
  const page = recorder.pageOf(computation);
  const tapped = (source: Cursor) =>
    new Tap(
      page ? paged(source, computation, page, task.dialect) : source,
      computation,
      consumer,
      recorder,
    );
  const id = { rdd: rdd.id, partition: partition.index };
  const { storageLevel } = rdd;
  try {
    const cached = storageLevel.keepsBlocks
      ? task.inputs.cached(id)
      : undefined;
    if (cached) {
      computation.record.source = cached.source;
      return tapped(replay(cached.block, recorder));
    }
    const computed = tapped(
      rdd.compute(partition, contextFor(rdd, computation, task)),
    );
    if (!storageLevel.keepsBlocks) return computed;

    // As in Spark, the whole partition is computed and stored before its reader gets any of it.
    const block = unroll(computed, recorder);
    task.blockManager.put(id, block, storageLevel, "computed");
    return replay(task.blockManager.get(id) ?? block, recorder, consumer);
  } catch (error) {
    recorder.blame(error, computation);
    throw error;
  }
}

function contextFor(
  rdd: RDD,
  computation: Computation,
  task: TaskEnvironment,
): TaskContext {
  const { taskId, partitionId, classPath, dialect } = task;
  const { files, recorder, inputs, blockManager } = task;
  const { record } = computation;
  // Written out, since a spread with methods after it is slow.
  return {
    taskId,
    partitionId,
    classPath,
    dialect,
    files,
    recorder,
    inputs,
    blockManager,
    read(dependency, partition) {
      const edge = rdd.dependencies[dependency];
      return edge instanceof ShuffleDependency
        ? readBlocks(inputs.shuffleBlocks(edge.shuffleId, partition.index), {
            classPath,
            recorder,
            reader: computation,
            dependency,
          })
        : openPartition(edge.rdd, partition, task, { computation, dependency });
    },
    readAgain(dependency, partition) {
      record.rereads = (record.rereads ?? 0) + 1;
      return openPartition(rdd.dependencies[dependency].rdd, partition, {
        ...task,
        recorder: recorder.muted(),
      });
    },
    withoutOrigins(output) {
      record.opaque = true;
      return {
        next() {
          const element = output.next();
          recorder.origin = undefined;
          return element;
        },
      };
    },
    readCheckpoint(id) {
      const block = inputs.checkpoint(id);
      if (block) record.source = { place: "checkpoint" };
      return block && replay(block, recorder);
    },
  };
}

export function unroll(input: Cursor, recorder: Recorder): UnpackedBlock {
  const block: UnpackedBlock = { elements: [], marks: new Map() };
  forEach(input, (element) => {
    if (recorder.origin)
      block.marks.set(block.elements.length, recorder.origin);
    block.elements.push(element);
  });
  return block;
}

function replay(
  { elements, marks }: UnpackedBlock,
  recorder: Recorder,
  consumer: Consumer = { input: END },
): Cursor {
  const origins = new MarkReader(marks);
  let position = 0;
  return {
    next() {
      recorder.origin = origins.at(position);
      return (consumer.input =
        position < elements.length ? elements[position++] : END);
    },
  };
}
