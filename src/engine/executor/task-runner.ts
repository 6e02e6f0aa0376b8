import type { TaskRecord } from "../../trace/trace";
import type { Cursor } from "../collections/cursor";
import { EngineError, toProblem } from "../errors";
import type { SavedFiles } from "../files/saved-files";
import { checkLimit, LIMITS } from "../limits";
import type { Process } from "../process";
import { ShuffleDependency } from "../rdd/dependency";
import type { Partition, RDD } from "../rdd/rdd";
import type { ClassPath } from "../serializer/class-path";
import { deserialize, serialize } from "../serializer/serializer";
import type { Block } from "../shuffle/block";
import { writeShuffle } from "../shuffle/shuffle-writer";
import type { TaskDescription, TaskOutcome } from "./messages";
import { Recorder } from "./recorder";
import { openPartition, type TaskEnvironment } from "./task-context";

/** What an action does with one partition. Its value goes back to the driver. */
export type ResultFunction<R = unknown> = (input: Cursor) => R;

/** The stage's RDDs go oldest first, so that a long lineage is serialized without deep recursion. */
export type StageCode = [
  rdds: RDD[],
  sink: ShuffleDependency | ResultFunction,
  statics: unknown,
];

/** What an executor has for all its tasks. */
export interface Workplace {
  executor: number;
  process: Process;
  classPath: ClassPath;
  files: SavedFiles;
}

/** Runs one task on fresh copies of its closures. A failure is an outcome, not an exception. */
export function runTask(
  task: TaskDescription,
  inputs: Block[],
  { executor, process, classPath, files }: Workplace,
): { outcome: TaskOutcome; blocks: Block[] } {
  const started = performance.now();
  const { dialect } = classPath.code;
  const recorder = new Recorder(task.id, task.budget, dialect);
  const record: TaskRecord = {
    id: task.id,
    stage: task.stage,
    partition: task.partitionId,
    executor,
    milliseconds: 0,
    shuffleRecordsRead: 0,
    partitions: recorder.partitions,
  };
  const outcome: TaskOutcome = { record, output: "", result: new Uint8Array() };
  const environment: TaskEnvironment = {
    taskId: task.id,
    partitionId: task.partitionId,
    classPath,
    dialect,
    files,
    recorder,
    blocks: (shuffle, reducer) =>
      inputs.filter(
        (block) => block.shuffle === shuffle && block.reducer === reducer,
      ),
  };
  let blocks: Block[] = [];

  classPath.startTask();
  const identity = {
    taskAttemptId: task.id,
    stageId: task.stage,
    partitionId: task.partitionId,
    attemptNumber: 0,
  };
  process.startTask(identity, (text) => {
    checkLimit(
      outcome.output.length + text.length,
      LIMITS.taskOutput,
      "characters of output from one task",
    );
    outcome.output += text;
  });
  try {
    const [rdds, sink, statics] = deserialize(
      classPath,
      task.code,
    ) as StageCode;
    classPath.code.statics?.restore(statics, classPath);
    const partition = deserialize(classPath, task.partition) as Partition;
    const input = openPartition(rdds.at(-1)!, partition, environment);
    if (sink instanceof ShuffleDependency) {
      const written = writeShuffle(input, sink, environment);
      blocks = written.map(({ block }) => block);
      record.shuffleWrite = { blocks: written.map((entry) => entry.record) };
    } else {
      outcome.result = serialize(classPath, sink(input));
    }
  } catch (thrown) {
    const error = classPath.code.translateError?.(thrown) ?? thrown;
    const { type, message, position, advice } = toProblem(
      error,
      classPath.code.locate(error),
    );
    record.failure = { type, message, position, ...recorder.culprit(thrown) };
    outcome.advice = advice;
    outcome.unwrapped = error instanceof EngineError && error.details.unwrapped;
  }
  record.shuffleRecordsRead = recorder.shuffleReads.reported;
  record.milliseconds = performance.now() - started;
  return { outcome, blocks };
}
