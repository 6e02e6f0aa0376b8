import type { TaskRecord } from "../../trace/trace";
import { describeChanges, watchCaptures } from "../closures/lost-changes";
import type { Cursor } from "../collections/cursor";
import { EngineError, isRefusal, toProblem } from "../errors";
import type { SavedFiles } from "../files/saved-files";
import type { Process } from "../process";
import { ShuffleDependency } from "../rdd/dependency";
import type { Partition, RDD } from "../rdd/rdd";
import type { ClassPath } from "../serializer/class-path";
import { Decoder } from "../serializer/decoder";
import { deserialize, serialize } from "../serializer/serializer";
import type { AccumulatorV2 } from "../shared/accumulator";
import type { Block } from "../shuffle/block";
import { writeShuffle } from "../shuffle/shuffle-writer";
import type { BlockManager } from "../storage/block-manager";
import type { TaskDescription, TaskOutcome } from "./messages";
import { Recorder } from "./recorder";
import { openPartition, type TaskEnvironment } from "./task-context";
import { TaskInputs, type Supplies } from "./task-inputs";

/** What an action does with one partition. Its value goes back to the driver. */
export type ResultFunction<R = unknown> = (
  input: Cursor,
  task: TaskEnvironment,
) => R;

/** The stage's RDDs go oldest first, so that a long lineage is serialized without deep recursion. */
export type StageCode = [
  rdds: RDD[],
  sink: ShuffleDependency | ResultFunction,
  statics: unknown,
];

export type TaskResult = [value: unknown, accumulators: AccumulatorV2[]];

/** What an executor has for all its tasks. */
export interface Workplace {
  executor: number;
  process: Process;
  classPath: ClassPath;
  files: SavedFiles;
  blockManager: BlockManager;
}

/** Runs one task on fresh copies of its closures. A failure is an outcome, not an exception. */
export function runTask(
  task: TaskDescription,
  supplies: Supplies,
  workplace: Workplace,
): { outcome: TaskOutcome; blocks: Block[] } {
  const { executor, process, classPath, files, blockManager } = workplace;
  const { id, stage, stageAttempt, partitionId, attempt } = task;
  const { dialect } = classPath.code;
  const started = performance.now();
  const recorder = new Recorder(id, task.budget, dialect);
  const inputs = new TaskInputs(task, supplies, workplace);
  const record: TaskRecord = {
    id,
    stage,
    stageAttempt,
    partition: partitionId,
    attempt,
    executor,
    milliseconds: 0,
    output: [0, 0],
    shuffleRecordsRead: 0,
    partitions: recorder.partitions,
  };
  const outcome: TaskOutcome = {
    record,
    output: "",
    storage: [],
    changedCaptures: [],
    result: new Uint8Array(),
  };
  let blocks: Block[] = [];

  classPath.startTask();
  process.startTask(
    { taskAttemptId: id, stageId: stage, partitionId, attemptNumber: attempt },
    (text) => {
      outcome.output += text;
      recorder.printed = outcome.output.length;
    },
  );
  try {
    const environment = {
      taskId: id,
      partitionId,
      classPath,
      dialect,
      files,
      recorder,
      inputs,
      blockManager,
    };
    blocks = compute(task, environment, outcome);
    // The program may have caught it, and then its result would lack records.
    if (inputs.fetchFailure) throw inputs.fetchFailure;
  } catch (caught) {
    const thrown = inputs.fetchFailure ?? caught;
    const error = classPath.code.translateError?.(thrown) ?? thrown;
    const { type, message, position, advice } = toProblem(
      error,
      classPath.code.locate(error),
    );
    record.failure = inputs.fetchFailure
      ? { type, message, shuffle: inputs.fetchFailure.shuffle }
      : { type, message, position, ...recorder.culprit(thrown) };
    record.shuffleWrite = undefined;
    outcome.advice = advice;
    outcome.unwrapped =
      error instanceof EngineError ? error.details.unwrapped : isRefusal(error);
  }
  outcome.storage = blockManager.takeEvents();
  record.shuffleRecordsRead = recorder.shuffleReads.reported;
  record.milliseconds = performance.now() - started;
  return { outcome, blocks };
}

/** Fills in the outcome of a task that succeeds, and gives the shuffle blocks that it wrote. */
function compute(
  task: TaskDescription,
  environment: TaskEnvironment,
  outcome: TaskOutcome,
): Block[] {
  const { classPath, dialect } = environment;
  const decoder = new Decoder(classPath, task.code);
  const [rdds, sink, statics] = decoder.read() as StageCode;
  const changedCaptures = watchCaptures(decoder.captures, dialect);
  classPath.code.statics?.restore(statics, classPath);
  const partition = deserialize(classPath, task.partition) as Partition;

  const input = openPartition(rdds.at(-1)!, partition, environment);
  const written =
    sink instanceof ShuffleDependency
      ? writeShuffle(input, sink, environment)
      : undefined;
  const value =
    sink instanceof ShuffleDependency ? undefined : sink(input, environment);
  outcome.record.shuffleWrite = written && {
    blocks: written.map(({ record }) => record),
  };
  outcome.result = serialize(classPath, [
    value,
    classPath.shared.accumulators!,
  ] satisfies TaskResult);
  classPath.code.statics?.verify();
  const changes = changedCaptures();
  outcome.changedCaptures = changes.map(({ site, index }) => [site, index]);
  outcome.record.result = environment.recorder.resultOf(value);
  outcome.record.changedCopies = describeChanges(changes, classPath.code);
  return written?.map(({ block }) => block) ?? [];
}
